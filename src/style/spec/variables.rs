//! Custom properties and `var()`: <https://drafts.csswg.org/css-variables/>

use std::cell::RefCell;
use std::ops::ControlFlow::{Break, Continue};
use std::sync::Arc;

use cssparser::{Parser, Token};

use super::cascade::{Cascade, ElementOrPseudo, Memo};
use super::declaration::{Declaration, Name, SpecifiedValue, css_wide_keyword};
use super::property::parse_nested_block;
use crate::style::select::{css_parser, with_enough_stack};

/// A longer value is invalid. Each variable could otherwise double the one before it.
const MAX_VALUE_LENGTH: usize = 16 << 10;
/// A value at the end of a longer chain of references is invalid.
const MAX_CHAIN_LENGTH: usize = 256;

/// `None` for the guaranteed-invalid value.
type VariableValue = Option<Arc<str>>;

#[derive(Default)]
pub struct Variables {
    values: Memo<Arc<str>, VariableValue>,
    /// The variables being resolved, and whether each has turned out to be in a cycle.
    in_progress: RefCell<Vec<(ElementOrPseudo, Arc<str>, bool)>>,
}

impl Cascade<'_> {
    pub(super) fn variable(&self, subject: ElementOrPseudo, name: &Arc<str>) -> VariableValue {
        let registration = self.rules.index().registrations.get(name);
        let initial = || registration.and_then(|it| it.initial.clone());
        let inherits = registration.is_none_or(|it| it.inherits);
        let own = |subject| match self.own_variable(subject, name) {
            (SpecifiedValue::Unresolved, Some(text)) => Break(Some(text)),
            (SpecifiedValue::Unresolved, None) if registration.is_none() => Break(None),
            (SpecifiedValue::Inherit, _) => Continue(()),
            (SpecifiedValue::Unset | SpecifiedValue::Unresolved, _) if inherits => Continue(()),
            _ => Break(initial()),
        };
        self.find_in_ancestors(&self.variables.values, (subject, name), own, initial)
    }

    fn own_variable(
        &self,
        subject: ElementOrPseudo,
        name: &Arc<str>,
    ) -> (SpecifiedValue, VariableValue) {
        const INVALID: (SpecifiedValue, VariableValue) = (SpecifiedValue::Unresolved, None);
        let in_progress = &self.variables.in_progress;
        let start = in_progress.borrow().iter().position(|it| it.0 == subject && it.1 == *name);
        if let Some(start) = start {
            in_progress.borrow_mut()[start..].iter_mut().for_each(|it| it.2 = true);
            return INVALID;
        }
        if in_progress.borrow().len() == MAX_CHAIN_LENGTH {
            return INVALID;
        }
        let resolve = |declaration: &Declaration, _| {
            if declaration.specified != SpecifiedValue::Unresolved {
                return (declaration.specified.clone(), None);
            }
            in_progress.borrow_mut().push((subject, name.clone(), false));
            let text = with_enough_stack(|| self.substitute(subject, &declaration.text));
            let is_cyclic = in_progress.borrow_mut().pop().is_some_and(|it| it.2);
            let text = text.filter(|_| !is_cyclic);
            (text.as_deref().and_then(css_wide_keyword).unwrap_or(SpecifiedValue::Unresolved), text)
        };
        self.winner(subject, &Name::Custom(name.clone()), resolve)
            .unwrap_or((SpecifiedValue::Unset, None))
    }

    pub(super) fn substitute(&self, subject: ElementOrPseudo, text: &Arc<str>) -> VariableValue {
        if !text.contains('(') {
            return Some(text.clone());
        }
        let mut result = String::new();
        self.copy_tokens(subject, &mut css_parser(text), &mut result)?;
        Some(result.trim_ascii().into())
    }

    fn copy_tokens(
        &self,
        subject: ElementOrPseudo,
        input: &mut Parser,
        into: &mut String,
    ) -> Option<()> {
        loop {
            (into.len() <= MAX_VALUE_LENGTH).then_some(())?;
            let start = input.position();
            let closing = match input.next_including_whitespace_and_comments() {
                Err(_) => return Some(()),
                Ok(Token::Function(name)) if name.eq_ignore_ascii_case("var") => {
                    // The spaces keep a value's tokens from joining those around it.
                    into.push(' ');
                    parse_nested_block(input, |input| self.copy_variable(subject, input, into))?;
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
                parse_nested_block(input, |input| self.copy_tokens(subject, input, into))?;
                into.push(closing);
            }
        }
    }

    fn copy_variable(
        &self,
        subject: ElementOrPseudo,
        input: &mut Parser,
        into: &mut String,
    ) -> Option<()> {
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
