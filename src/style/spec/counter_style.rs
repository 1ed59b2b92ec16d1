//! The common counter styles: <https://drafts.csswg.org/css-counter-styles/#predefined-counters>

#[rustfmt::skip]
const STYLES: &[&str] = &[
    "none", "decimal-leading-zero", "lower-roman", "upper-roman", "lower-alpha", "lower-latin",
    "upper-alpha", "upper-latin", "lower-greek", "disc", "circle", "square", "disclosure-open",
    "disclosure-closed",
];

/// Any other style counts in decimal, as one that is not defined does.
pub fn predefined(name: &str) -> &'static str {
    STYLES.iter().copied().find(|known| known.eq_ignore_ascii_case(name)).unwrap_or("decimal")
}

pub fn symbol(style: &str) -> Option<&'static str> {
    Some(match style {
        "disc" => "•",
        "circle" => "◦",
        "square" => "■",
        "disclosure-open" => "▾",
        "disclosure-closed" => "▸",
        _ => return None,
    })
}

pub fn format(number: i32, style: &str) -> String {
    let text = match style {
        "none" => String::new(),
        "decimal-leading-zero" => format!("{number:02}"),
        "lower-roman" | "upper-roman" if (1..4000).contains(&number) => roman(number),
        "lower-alpha" | "lower-latin" | "upper-alpha" | "upper-latin" if number > 0 => {
            alphabetic(number, "abcdefghijklmnopqrstuvwxyz")
        }
        "lower-greek" if number > 0 => alphabetic(number, "αβγδεζηθικλμνξοπρστυφχψω"),
        _ => symbol(style).map_or_else(|| number.to_string(), str::to_owned),
    };
    if style.starts_with("upper") { text.to_ascii_uppercase() } else { text }
}

fn roman(mut number: i32) -> String {
    #[rustfmt::skip]
    const NUMERALS: [(i32, &str); 13] = [
        (1000, "m"), (900, "cm"), (500, "d"), (400, "cd"), (100, "c"), (90, "xc"), (50, "l"),
        (40, "xl"), (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"),
    ];
    let mut text = String::new();
    for (value, numeral) in NUMERALS {
        while number >= value {
            text += numeral;
            number -= value;
        }
    }
    text
}

fn alphabetic(number: i32, alphabet: &str) -> String {
    let letters: Vec<char> = alphabet.chars().collect();
    let mut left = number.unsigned_abs() as usize;
    let mut text = String::new();
    while left > 0 {
        text.insert(0, letters[(left - 1) % letters.len()]);
        left = (left - 1) / letters.len();
    }
    text
}
