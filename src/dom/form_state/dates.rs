//! <https://html.spec.whatwg.org/#dates-and-times>

use std::ops::RangeInclusive;

fn number(text: &str, digits: RangeInclusive<usize>, values: RangeInclusive<u32>) -> Option<u32> {
    let is_plain = digits.contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit());
    text.parse().ok().filter(|value| is_plain && values.contains(value))
}

fn year(text: &str) -> Option<u32> {
    number(text, 4..=9, 1..=u32::MAX)
}

fn is_leap(year: u32) -> bool {
    year.is_multiple_of(400) || (year.is_multiple_of(4) && !year.is_multiple_of(100))
}

fn days_in_month(text: &str) -> Option<u32> {
    let (year_part, month) = text.split_once('-')?;
    let year = year(year_part)?;
    Some(match number(month, 2..=2, 1..=12)? {
        2 => 28 + u32::from(is_leap(year)),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    })
}

pub fn is_month(text: &str) -> bool {
    days_in_month(text).is_some()
}

pub fn is_date(text: &str) -> bool {
    let parts = text.rsplit_once('-');
    parts.and_then(|(month, day)| number(day, 2..=2, 1..=days_in_month(month)?)).is_some()
}

pub fn is_week(text: &str) -> bool {
    let weeks_in = |year: u32| {
        // The weekday of 31 December, with Sunday as 0. A year that touches 53 Thursdays is long.
        let last_day = |year: u32| (year + year / 4 - year / 100 + year / 400) % 7;
        52 + u32::from(last_day(year) == 4 || last_day(year - 1) == 3)
    };
    let parts = text.split_once("-W");
    parts.and_then(|(first, week)| number(week, 2..=2, 1..=weeks_in(year(first)?))).is_some()
}

/// The shortest way to write a valid time.
pub fn shortest_time(text: &str) -> Option<&str> {
    let (whole, fraction) = text.split_once('.').map_or((text, None), |(a, b)| (a, Some(b)));
    let mut parts = whole.splitn(3, ':');
    number(parts.next()?, 2..=2, 0..=23)?;
    number(parts.next()?, 2..=2, 0..=59)?;
    let Some(seconds) = parts.next() else { return fraction.is_none().then_some(text) };
    let seconds = number(seconds, 2..=2, 0..=59)?;
    Some(match (seconds, fraction.map_or(Some(0), |it| number(it, 1..=3, 0..=999))?) {
        (0, 0) => &whole[.."00:00".len()],
        (_, 0) => whole,
        _ => text.trim_end_matches('0'),
    })
}

pub fn normalized_date_and_time(text: &str) -> Option<String> {
    let (date, time) = text.split_once(['T', ' ']).filter(|(date, _)| is_date(date))?;
    Some(format!("{date}T{}", shortest_time(time)?))
}
