//! Reads a selector that is one `:where()` or `:is()` around plain parts, as Tailwind 4 writes
//! `space-y`. Without its function it would be `*`, and every element would be in doubt.

use super::relax::{RelaxedList, relax};
use crate::style::selector::parse_selector;

/// `None` for any other selector. Whether one of these matches is mostly still for the host to say.
pub fn relax_wrapped(selector: &str) -> Option<RelaxedList> {
    let call = selector.strip_prefix(":where(").or_else(|| selector.strip_prefix(":is("))?;
    let argument = call.strip_suffix(')').filter(|it| is_plain_argument(it))?;
    let mut member = relax(argument, false).members.pop()?;
    member.is_exact = is_probed_form(selector);
    if member.is_exact {
        member.selector = parse_selector(argument)?;
    }
    Some(RelaxedList { members: vec![member], ..relax(selector, false) })
}

/// Tailwind's own form is the one that the host has been tried with, under another class name.
fn is_probed_form(selector: &str) -> bool {
    let class = selector.strip_prefix(":where(.");
    let class = class.and_then(|it| it.strip_suffix(" > :not(:last-child))"));
    class.is_some_and(|it| it.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c)))
}

/// It may end in a negation of one compound.
fn is_plain_argument(argument: &str) -> bool {
    match argument.strip_suffix(')').and_then(|it| it.rsplit_once(":not(")) {
        // A class stands in for the negation, which may follow a combinator.
        Some((before, negated)) => {
            is_plain(&format!("{before}.a"), " >+~") && is_plain(negated, "")
        }
        None => is_plain(argument, " >+~"),
    }
}

/// Hosts take an argument apart with patterns, which commas, quotes and escapes can mislead.
fn is_plain(selector: &str, combinators: &str) -> bool {
    let is_allowed =
        |c: char| c.is_ascii_alphanumeric() || "-_.#*".contains(c) || combinators.contains(c);
    selector.replace(":first-child", "").replace(":last-child", "").chars().all(is_allowed)
        && selector.trim() == selector
        && matches!(&relax(selector, false).members[..], [member] if member.is_exact)
}

#[cfg(test)]
mod tests {
    use cssparser::ToCss;

    use super::*;

    #[test]
    fn only_one_function_around_plain_parts_is_unwrapped() {
        for (selector, expected) in [
            (":where(.a > :not(:last-child))", Some(".a > :not(:last-child)")),
            (":where(.a .b > :not(:last-child))", Some(".a .b > *")),
            (":is(.a *)", Some(".a *")),
            (":where(li:first-child ~ .b:not(.c))", Some("li:first-child ~ .b")),
            (":where(.a > *):where(.b)", None),
            (":where(.a, .b)", None),
            (":where(.a > :not(.b .c))", None),
            (":where(.a > :not(..b))", None),
            (":where(.:not(a))", None),
            (":where(.a:not(.b):not(.c))", None),
            (":where(.a:hover > *)", None),
            (r":where(.a\.b > *)", None),
            (":where(> .a)", None),
            (":where(A)", None),
            (":where(.a > :not())", None),
            (":where()", None),
            (":not(.a > *)", None),
        ] {
            let found = relax_wrapped(selector).map(|it| it.members[0].selector.to_css_string());
            assert_eq!(found.as_deref(), expected, "{selector}");
        }
    }
}
