//! Finds the few rules of a large sheet that set a property of the host-compatible cascade. jsdom 29
//! and later parse a rule's declarations only when they are read, so reading all of them is slow.

use cssparser::{ParseError, Parser, Token};

use crate::protocol::{Property, RelevantRules};

/// Whatever is nested deeper counts as relevant.
const MAX_DEPTH: usize = 8;

pub fn relevant_rules(sheet: &str) -> RelevantRules {
    read_list(&mut Parser::new(sheet), 0)
}

fn in_block<T>(input: &mut Parser, read: impl FnOnce(&mut Parser) -> T) -> Option<T> {
    let read_all = |inside: &mut Parser| -> Result<_, ParseError<()>> {
        let found = read(inside);
        while inside.next().is_ok() {}
        Ok(found)
    };
    input.parse_nested_block(read_all).ok()
}

fn read_list(input: &mut Parser, depth: usize) -> RelevantRules {
    let mut list = RelevantRules { count: 0, rules: Vec::new() };
    while let Ok(first) = input.next().cloned() {
        let at_rule = if let Token::AtKeyword(name) = &first {
            name.to_ascii_lowercase()
        } else {
            String::new()
        };
        let ends = |it: &Token| {
            *it == Token::CurlyBracketBlock || (*it == Token::Semicolon && !at_rule.is_empty())
        };
        let mut prelude_end = Some(first);
        while prelude_end.as_ref().is_some_and(|it| !ends(it)) {
            prelude_end = input.next().ok().cloned();
        }
        let is_group = matches!(&*at_rule, "media" | "supports" | "layer" | "container");
        let found = match prelude_end {
            _ if at_rule == "charset" => continue,
            Some(Token::CurlyBracketBlock) if is_group && depth < MAX_DEPTH => {
                let inner = in_block(input, |inside| read_list(inside, depth + 1));
                inner.as_ref().is_none_or(|it| !it.rules.is_empty()).then_some(inner)
            }
            Some(Token::CurlyBracketBlock) => {
                (in_block(input, |inside| names_property(inside, depth)) != Some(false))
                    .then_some(None)
            }
            // Such as `@import`.
            _ => Some(None),
        };
        list.rules.extend(found.map(|inner| (list.count, inner)));
        list.count += 1;
    }
    list
}

fn is_tracked(name: &str) -> bool {
    let mut names = Property::ALL.iter().map(|it| it.name()).chain(["all"]);
    names.any(|it| it.eq_ignore_ascii_case(name))
}

fn names_property(input: &mut Parser, depth: usize) -> bool {
    let mut is_at_name = false;
    while let Ok(token) = input.next() {
        let is_name = matches!(token, Token::Ident(name) if is_tracked(name));
        let follows_name = std::mem::replace(&mut is_at_name, is_name);
        let is_found = match token {
            Token::Colon => follows_name,
            Token::CurlyBracketBlock
            | Token::ParenthesisBlock
            | Token::SquareBracketBlock
            | Token::Function(_) => {
                depth == MAX_DEPTH
                    || in_block(input, |inside| names_property(inside, depth + 1)) != Some(false)
            }
            // A host may recover from these in its own way.
            token => token.is_parse_error(),
        };
        if is_found {
            return true;
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    fn print(RelevantRules { count, rules }: &RelevantRules) -> String {
        let print_rule = |(index, inner): &(usize, Option<RelevantRules>)| {
            inner.as_ref().map_or(index.to_string(), |it| format!("{index}({})", print(it)))
        };
        format!("{} of {count}", rules.iter().map(print_rule).collect::<Vec<_>>().join(" "))
    }

    #[test]
    fn only_rules_that_name_a_tracked_property() {
        for (sheet, expected) in [
            (".display {color: red} a {DISPLAY: none} b {content: 'float'}", "1 of 3"),
            (r"@charset 'x'; @import 'y'; a {} b {d\69 splay: none} i {all: unset}", "0 2 3 of 4"),
            ("@media x {a {top: 0}} @media x {a {top: 0} b {opacity: 0}}", "1(1 of 2) of 2"),
            ("a {color: red; b {visibility: hidden}} @scope (a) {b {float: left}}", "0 1 of 2"),
            ("a {transition: all 1s, opacity 2s} b {float /**/ : left}", "1 of 2"),
            ("a {color: rgb(0; } b {display: none}", "0 of 1"),
            (&"a {".repeat(100_000), "0 of 1"),
        ] {
            assert_eq!(print(&relevant_rules(sheet)), expected, "{sheet:.60}");
        }
    }
}
