//! Finds the selectors on which a host's cascade and its own `matches` may disagree.

use cssparser::{ParseError, Parser, Token};

use super::rules::Applicability;
use crate::protocol::HostQuirks;

/// Deeper arguments are taken for ones that a host misreads.
const MAX_NESTING: usize = 32;

/// A selector that matches at least all that a nested one does. `parents` come outermost first.
pub fn unnest(parents: Vec<String>, selector: String) -> String {
    let join = |parent: String, selector: String| match selector.strip_prefix('&') {
        _ if selector.contains(',') => selector,
        Some("") => parent,
        Some(rest) if !parent.contains(',') && !rest.starts_with(is_name_character) => {
            parent + rest
        }
        _ => selector,
    };
    parents.into_iter().chain([selector]).reduce(join).unwrap_or_default()
}

fn is_name_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || matches!(c, '-' | '_')
}

pub fn applicability(selector: &str, quirks: &HostQuirks) -> Applicability {
    // Hosts search a selector's text for these, so one in a string or after an escape counts too.
    let text = selector.to_ascii_lowercase();
    let mentions = |parts: &[&str]| parts.iter().any(|part| text.contains(part));
    // `matches` takes its element for the scope, and caches counts of siblings apart from the cascade.
    let differs = mentions(&[":scope", ":nth-"])
        || text.match_indices('&').any(|(at, _)| !text[..at].ends_with('\\'))
        || is_forgiven_differently(&mut Parser::new(&text), 0, false);
    let may_miss = quirks.has_old_cascade && mentions(&[":root", ":focus", ":target", ":active"]);
    // Inside a negation, a miss makes the cascade apply what `matches` denies.
    if differs || (may_miss && mentions(&[":not("])) {
        return Applicability::Unknown;
    }
    // COMPAT: jsdom 29 skips a whole rule for one pseudo-element in its list.
    let may_be_skipped = may_miss || (!quirks.has_plain_cssom && mentions(&["::"]));
    if may_be_skipped { Applicability::Conditional } else { Applicability::Plain }
}

/// `matches` may forgive a leading combinator, or a pseudo-element in an argument. Inside `:is()` or
/// `:where()` it fails a negation that it cannot read, which the cascade passes.
fn is_forgiven_differently(input: &mut Parser, depth: usize, in_forgiving_list: bool) -> bool {
    // An argument may start with a combinator, as that of `:has()` does.
    let mut previous = if depth == 0 { Token::Comma } else { Token::ParenthesisBlock };
    while let Ok(token) = input.next().cloned() {
        let is_found = match (&previous, &token) {
            (Token::Comma, Token::Delim('>' | '+' | '~')) => true,
            (Token::Colon, Token::Colon) => depth > 0,
            (_, Token::Function(name)) if in_forgiving_list && &**name == "not" => true,
            (_, Token::Function(_) | Token::ParenthesisBlock) if depth == MAX_NESTING => true,
            (_, Token::Function(_) | Token::ParenthesisBlock) => {
                let forgives = in_forgiving_list
                    || matches!(&token, Token::Function(name) if matches!(&**name, "is" | "where"));
                let check = |argument: &mut Parser| {
                    let is_found = is_forgiven_differently(argument, depth + 1, forgives);
                    if is_found { Err(ParseError::<()>::custom(())) } else { Ok(()) }
                };
                input.parse_nested_block(check).is_err()
            }
            _ => false,
        };
        if is_found {
            return true;
        }
        previous = token;
    }
    false
}

#[cfg(test)]
mod tests {
    use super::Applicability::{Conditional, Plain, Unknown};
    use super::*;

    #[test]
    fn nested_selectors_are_joined_only_where_that_is_safe() {
        let check = |path: &[&str], expected| {
            let mut parents: Vec<_> = path.iter().map(|&it| it.to_owned()).collect();
            let own = parents.pop().unwrap();
            assert_eq!(unnest(parents, own), expected, "{path:?}");
        };
        check(&[".a", "&.b", "& > i"], ".a.b > i");
        check(&[".a, .b", "&"], ".a, .b");
        check(&[".a, .b", "&.c"], "&.c");
        check(&[".a", "&-b"], "&-b");
        check(&[".a", "& b, i"], "& b, i");
        check(&[".a", ".b &"], ".b &");
    }

    #[test]
    fn selectors_that_a_cascade_reads_in_its_own_way() {
        let new = HostQuirks::default();
        let old = HostQuirks { has_old_cascade: true, has_plain_cssom: true, ..new.clone() };
        for (selector, on_old, on_new) in [
            (".a > b:not(.c), :has(> i)", Plain, Plain),
            (r".a\&b", Plain, Plain),
            ("a, > b", Unknown, Unknown),
            ("li:NTH-child(2)", Unknown, Unknown),
            (".a &", Unknown, Unknown),
            (":not(a::before)", Unknown, Unknown),
            (":where(:not(a))", Unknown, Unknown),
            (":not(:is(a))", Plain, Plain),
            ("a, b::before", Plain, Conditional),
            ("a:focus-within", Conditional, Plain),
            ("a:not(:focus)", Unknown, Plain),
            (&":has(".repeat(100_000), Unknown, Unknown),
        ] {
            let found = (applicability(selector, &old), applicability(selector, &new));
            assert_eq!(found, (on_old, on_new), "{selector:.40}");
        }
    }
}
