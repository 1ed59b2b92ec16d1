//! Up to 20.0, happy-dom reads a selector only as far as it knows the characters, and applies the
//! rule to whatever that much selects. So an unusual selector can match more there than in a browser.

use cssparser::{ParseError, Parser, Token};

#[derive(Default)]
struct Compounds<'a> {
    /// The tag, class or id that each compound starts with, if it has one.
    keys: Vec<Option<&'a str>>,
    /// The host may stop reading somewhere in the selector.
    is_unusual: bool,
    /// The host may also cut it into other compounds than these.
    is_unbounded: bool,
    /// A string or an escape holds punctuation, which makes an unusual selector unbounded.
    hides_punctuation: bool,
}

/// A selector for all that the host may match. `None` if that is no more than a browser matches.
pub fn widen_if_truncated(selector: &str) -> Option<String> {
    // A rule that starts so is given to the root element, whatever follows.
    let is_for_root = selector.starts_with(":root") && selector != ":root";
    let Compounds { keys, is_unusual, is_unbounded, hides_punctuation } = read_compounds(selector);
    let is_bounded = !is_unbounded && !hides_punctuation;
    if !is_unusual && !is_for_root {
        // A form or a select, as a parent or under `matches`, does not find itself among its siblings.
        let counts_siblings = selector.contains("-child") || selector.contains("-of-type");
        return counts_siblings.then(|| selector.into());
    }
    // Any of the compounds may be the last one that is read.
    let Some(keys) = keys.into_iter().collect::<Option<Vec<_>>>().filter(|_| is_bounded) else {
        return Some("*".into());
    };
    let mut members: Vec<_> = keys.iter().map(|&key| key.to_owned()).collect();
    // Up to version 15, `a ~ b` is `a *`.
    if selector.contains('~') {
        members.extend(keys.iter().map(|key| format!("{key} *")));
    }
    members.extend(is_for_root.then(|| "html".into()));
    Some(members.join(","))
}

fn read_compounds(selector: &str) -> Compounds<'_> {
    let mut found = Compounds::default();
    let input = &mut Parser::new(selector);
    let (mut in_compound, mut combinators) = (false, 0);
    loop {
        let start = input.position();
        let Ok(token) = input.next_including_whitespace_and_comments().cloned() else { break };
        match token {
            Token::WhiteSpace(spaces) => {
                found.is_unusual |= spaces.contains(|c| c != ' ') || found.keys.is_empty();
                in_compound = false;
            }
            Token::Comma | Token::Delim('>' | '+' | '~') => {
                combinators += 1;
                found.is_unusual |= token == Token::Delim('~') || combinators > 1;
                found.is_unbounded |= found.keys.is_empty();
                in_compound = false;
            }
            token => {
                let is_key = found.read_simple(&token, input, start, !in_compound);
                // Of two ids in a compound, the host reads the last.
                let follows_id = in_compound
                    && found
                        .keys
                        .last()
                        .is_some_and(|key| key.is_some_and(|it| it.starts_with('#')));
                found.is_unbounded |= follows_id && matches!(token, Token::IDHash(_));
                if !in_compound {
                    let source = input.slice_from(start);
                    found
                        .keys
                        .push(is_key.then_some(source).or((source == ":root").then_some("html")));
                }
                (in_compound, combinators) = (true, 0);
            }
        }
    }
    found.is_unbounded |= !in_compound;
    found.is_unusual |= found.is_unbounded;
    found
}

impl Compounds<'_> {
    /// Returns whether it is a tag, a class or an id.
    fn read_simple(
        &mut self,
        token: &Token,
        input: &mut Parser,
        start: cssparser::SourcePosition,
        is_first: bool,
    ) -> bool {
        let name = match token {
            Token::Delim('*') if is_first => return true,
            Token::Ident(_) if is_first => {
                let tag = input.slice_from(start);
                let is_usual = tag.starts_with(|c: char| c.is_ascii_alphabetic())
                    && tag.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
                Some(tag).filter(|_| is_usual)
            }
            Token::IDHash(_) => Some(&input.slice_from(start)[1..]),
            Token::Delim('.') => {
                let is_class =
                    matches!(input.next_including_whitespace_and_comments(), Ok(Token::Ident(_)));
                is_class.then(|| &input.slice_from(start)[1..])
            }
            Token::SquareBracketBlock => {
                let inside = block_text(input);
                self.is_unusual |=
                    !is_usual_attribute(inside) || !input.slice_from(start).ends_with(']');
                self.hides_punctuation |=
                    inside.contains(|c: char| c.is_whitespace() || ",>+[]".contains(c));
                return false;
            }
            Token::Colon => {
                self.read_pseudo(input);
                return false;
            }
            _ => None,
        };
        self.is_unbounded |= !name.is_some_and(is_usual_name);
        self.hides_punctuation |= name.is_some_and(|it| it.contains(|c| ",>+~()[]".contains(c)));
        name.is_some()
    }

    fn read_pseudo(&mut self, input: &mut Parser) {
        let mut start = input.position();
        let mut token = input.next_including_whitespace_and_comments().cloned();
        if token == Ok(Token::Colon) {
            start = input.position();
            token = input.next_including_whitespace_and_comments().cloned();
        }
        let name = input.slice_from(start).trim_end_matches('(');
        self.is_unusual |= !name.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'-');
        match token {
            Ok(Token::Ident(_)) => {}
            Ok(Token::Function(_)) => {
                let argument = block_text(input);
                self.is_unusual |= argument.is_empty();
                self.is_unbounded |=
                    argument.contains(['(', ')']) || !input.slice_from(start).ends_with(')');
                self.hides_punctuation |= argument.contains('[');
            }
            _ => self.is_unbounded = true,
        }
    }
}

fn block_text<'a>(input: &mut Parser<'a>) -> &'a str {
    let read = |inside: &mut Parser<'a>| -> Result<_, ParseError<()>> {
        let start = inside.position();
        while inside.next_including_whitespace_and_comments().is_ok() {}
        Ok(inside.slice_from(start))
    };
    input.parse_nested_block(read).unwrap_or_default()
}

fn is_word(text: &str, also: &str) -> bool {
    !text.is_empty() && text.chars().all(|c| c.is_ascii_alphanumeric() || also.contains(c))
}

/// ASCII, with no escape by code point.
fn is_usual_name(source: &str) -> bool {
    let mut chars = source.chars();
    while let Some(c) = chars.next() {
        let is_usual = match c {
            '\\' => chars
                .next()
                .is_some_and(|it| !it.is_ascii_hexdigit() && !it.is_whitespace() && it != '\\'),
            _ => c.is_ascii_alphanumeric() || matches!(c, '-' | '_'),
        };
        if !is_usual {
            return false;
        }
    }
    true
}

/// `name`, or `name=value` with a value of words.
fn is_usual_attribute(inside: &str) -> bool {
    let (name, value) =
        inside.split_once('=').map_or((inside, None), |(name, it)| (name, Some(it)));
    let is_usual_value = |value: &str| {
        let quoted = ['"', '\''].iter().find_map(|&it| value.strip_prefix(it)?.strip_suffix(it));
        match quoted {
            Some(text) => is_word(text, "_- "),
            None => value.starts_with(|c: char| c.is_ascii_lowercase()) && is_word(value, "_-"),
        }
    };
    is_word(name, "-")
        && !name.contains(|c: char| c.is_ascii_uppercase())
        && value.is_none_or(is_usual_value)
}

#[cfg(test)]
mod tests {
    use super::widen_if_truncated;

    #[test]
    fn usual_selectors_are_left_alone() {
        for selector in ["*", ":root", "nav > a.b:hover, #c [d='e f']", r".md\:flex:not(.a)::after"]
        {
            assert_eq!(widen_if_truncated(selector), None, "{selector}");
        }
    }

    #[test]
    fn any_compound_of_an_unusual_selector_may_be_its_last() {
        for (selector, expected) in [
            ("li:first-child a", "li:first-child a"),
            ("nav .a[href^=x]", "nav,.a"),
            (".a ~ b", ".a,b,.a *,b *"),
            (":root .a", "html,.a,html"),
            (".a:not(:is(b))", "*"),
            (".a [b^=c]", "*"),
            (".é", "*"),
            ("a,\n#b#c", "*"),
            ("> a", "*"),
            ("a[b^='c, d']", "*"),
        ] {
            assert_eq!(widen_if_truncated(selector).as_deref(), Some(expected), "{selector}");
        }
    }
}
