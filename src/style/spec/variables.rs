//! Custom properties and `var()`: <https://drafts.csswg.org/css-variables/>

use std::cell::RefCell;
use std::ops::ControlFlow::{Break, Continue};
use std::sync::Arc;

use cssparser::{Parser, Token};

use super::cascade::{Cascade, Memo, Subject};
use super::declaration::{Declaration, Name, Specified, wide_keyword};
use super::property::nested;
use crate::style::select::{css_parser, with_stack};

/// A longer value is invalid. Each variable could otherwise double the one before it.
const MAX_VALUE_LENGTH: usize = 16 << 10;
/// So is one at the end of a longer chain of references.
const MAX_CHAIN_LENGTH: usize = 256;

/// `None` for the guaranteed-invalid value.
type Text = Option<Arc<str>>;

#[derive(Default)]
pub struct Variables {
    values: Memo<Arc<str>, Text>,
    /// Those being worked out, and whether each has turned out to be in a cycle.
    open: RefCell<Vec<(Subject, Arc<str>, bool)>>,
}

impl Cascade<'_> {
    pub(super) fn variable(&self, subject: Subject, name: &Arc<str>) -> Text {
        let registration = self.rules.index().registrations.get(name);
        let initial = || registration.and_then(|it| it.initial.clone());
        let inherits = registration.is_none_or(|it| it.inherits);
        let own = |subject| match self.own_variable(subject, name) {
            (Specified::Unresolved, Some(text)) => Break(Some(text)),
            (Specified::Unresolved, None) if registration.is_none() => Break(None),
            (Specified::Inherit, _) => Continue(()),
            (Specified::Unset | Specified::Unresolved, _) if inherits => Continue(()),
            _ => Break(initial()),
        };
        self.climb(&self.variables.values, (subject, name), own, initial)
    }

    fn own_variable(&self, subject: Subject, name: &Arc<str>) -> (Specified, Text) {
        const INVALID: (Specified, Text) = (Specified::Unresolved, None);
        let open = &self.variables.open;
        let start = open.borrow().iter().position(|it| it.0 == subject && it.1 == *name);
        if let Some(start) = start {
            open.borrow_mut()[start..].iter_mut().for_each(|it| it.2 = true);
            return INVALID;
        }
        if open.borrow().len() == MAX_CHAIN_LENGTH {
            return INVALID;
        }
        let settle = |declaration: &Declaration, _| {
            if declaration.specified != Specified::Unresolved {
                return (declaration.specified.clone(), None);
            }
            open.borrow_mut().push((subject, name.clone(), false));
            let text = with_stack(|| self.substitute(subject, &declaration.text));
            let is_cyclic = open.borrow_mut().pop().is_some_and(|it| it.2);
            let text = text.filter(|_| !is_cyclic);
            (text.as_deref().and_then(wide_keyword).unwrap_or(Specified::Unresolved), text)
        };
        self.winner(subject, &Name::Custom(name.clone()), settle)
            .unwrap_or((Specified::Unset, None))
    }

    pub(super) fn substitute(&self, subject: Subject, text: &Arc<str>) -> Text {
        if !text.contains('(') {
            return Some(text.clone());
        }
        let mut result = String::new();
        self.copy_tokens(subject, &mut css_parser(text), &mut result)?;
        Some(result.trim_ascii().into())
    }

    fn copy_tokens(&self, subject: Subject, input: &mut Parser, into: &mut String) -> Option<()> {
        loop {
            (into.len() <= MAX_VALUE_LENGTH).then_some(())?;
            let start = input.position();
            let closing = match input.next_including_whitespace_and_comments() {
                Err(_) => return Some(()),
                Ok(Token::Function(name)) if name.eq_ignore_ascii_case("var") => {
                    // The spaces keep a value's tokens from joining those around it.
                    into.push(' ');
                    nested(input, |input| self.copy_variable(subject, input, into))?;
                    into.push(' ');
                    continue;
                }
                Ok(Token::Function(_) | Token::ParenthesisBlock) => Some(')'),
                Ok(Token::SquareBracketBlock) => Some(']'),
                Ok(Token::CurlyBracketBlock) => Some('}'),
                Ok(_) => None,
            };
            into.push_str(input.slice_from(start));
            if let Some(closing) = closing {
                nested(input, |input| self.copy_tokens(subject, input, into))?;
                into.push(closing);
            }
        }
    }

    fn copy_variable(&self, subject: Subject, input: &mut Parser, into: &mut String) -> Option<()> {
        let name = input.expect_ident().ok()?.as_ref().into();
        if let Some(value) = self.variable(subject, &name) {
            into.push_str(&value);
            while input.next().is_ok() {}
            return Some(());
        }
        input.expect_comma().ok()?;
        self.copy_tokens(subject, input, into)
    }
}
