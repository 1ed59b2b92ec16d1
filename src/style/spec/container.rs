//! `@container`. Nothing is laid out, so every container is taken to be as large as the window.

use std::ops::ControlFlow::{Break, Continue};
use std::sync::Arc;

use cssparser::Parser;

use super::cascade::{Cascade, ElementOrPseudo};
use super::condition::{Truth, evaluate};
use super::property::{Longhand, consume_rest, custom_ident, try_parse};
use crate::style::select::{css_parser, with_enough_stack};

impl Cascade<'_> {
    pub(super) fn matches_container_query(
        &self,
        subject: ElementOrPseudo,
        query: &Arc<str>,
    ) -> bool {
        let Some(parent) = self.parent(subject) else { return false };
        let own = |container| {
            with_enough_stack(|| self.query(container, query)).map_or(Continue(()), Break)
        };
        self.find_in_ancestors(&self.containers, (parent, &query.as_ptr().addr()), own, || false)
    }

    /// `None` if this is not the container that the query is about.
    fn query(&self, container: ElementOrPseudo, query: &str) -> Option<bool> {
        let input = &mut css_parser(query);
        let name = try_parse(input, |input| {
            custom_ident(input).filter(|it| !it.eq_ignore_ascii_case("not"))
        });
        if let Some(name) = name {
            self.value(container, Longhand::ContainerName)
                .strings()
                .contains(&name)
                .then_some(())?;
        }
        if input.is_exhausted() {
            return Some(true);
        }
        let reads_size = std::cell::Cell::new(false);
        let test = |function: Option<&str>, input: &mut Parser| match function {
            None => {
                reads_size.set(true);
                self.rules.environment.feature(input)
            }
            Some("style") => {
                let feature =
                    |_: Option<&str>, input: &mut Parser| self.style_feature(container, input);
                try_parse(input, |input| evaluate(input, &feature))
                    .unwrap_or_else(|| feature(None, input))
            }
            Some(_) => Truth::Unknown,
        };
        let is_met = evaluate(input, &test) == Some(Truth::Yes) && input.is_exhausted();
        let has_size =
            || self.value(container, Longhand::ContainerType).keyword().ends_with("size");
        (!reads_size.get() || has_size()).then_some(is_met)
    }

    fn style_feature(&self, container: ElementOrPseudo, input: &mut Parser) -> Truth {
        let name = input.expect_ident().ok().filter(|name| name.starts_with("--"));
        let Some(name) = name.map(|name| name.as_ref().into()) else { return Truth::Unknown };
        let value = self.variable(container, &name);
        if input.expect_colon().is_err() {
            return value.is_some().into();
        }
        (value.is_some() && value == self.substitute(container, &consume_rest(input).into())).into()
    }
}
