//! Names the declaration behind a value. A host does not say which rule won, so this is the
//! likeliest of those that give the value.

use super::Cascade;
use super::rules::{Applicability, Certainty, Match};
use crate::dom::NodeId;
use crate::protocol::{HostDeclaration, Property, StyleOrigin, StyleSource};

pub(super) fn written_inline(style: &str) -> Vec<HostDeclaration> {
    let pairs = style.split(';').filter_map(|part| part.split_once(':'));
    let declarations = pairs.map(|(name, value)| {
        let (value, priority) = value.split_once('!').unwrap_or((value, ""));
        HostDeclaration(name.trim().into(), value.trim().into(), !priority.is_empty())
    });
    declarations.collect()
}

impl Cascade<'_> {
    pub fn source(&self, node: NodeId, property: Property, value: &str) -> Option<StyleSource> {
        let gives_value = |HostDeclaration(name, written, _): &&HostDeclaration| {
            name.eq_ignore_ascii_case(property.name())
                && (written.eq_ignore_ascii_case(value) || written.contains("var("))
        };
        let source = |HostDeclaration(_, written, important): &HostDeclaration, origin| {
            let priority = if *important { " !important" } else { "" };
            StyleSource { declaration: format!("{}: {written}{priority}", property.name()), origin }
        };
        let inline = written_inline(self.tree.attribute(node, "style").unwrap_or_default());
        if let Some(declaration) = inline.iter().rfind(gives_value) {
            return Some(source(declaration, StyleOrigin::Inline));
        }
        // The rules are not kept current while the host is asked for every style.
        if self.global_fallback.is_some() {
            return None;
        }
        let candidates = self.matching_rules(node).into_iter().filter_map(|found| {
            let rule = &self.rules.rules[found.rule];
            let declaration = rule.written.iter().rfind(gives_value)?;
            let is_plain = rule.applicability == Applicability::Plain;
            let rank = (is_plain, is_plain && declaration.2, found.rule);
            self.is_match(node, found).then_some((rank, declaration))
        });
        let ((.., index), declaration) = candidates.max_by_key(|(rank, _)| *rank)?;
        Some(source(declaration, StyleOrigin::HostRule { index }))
    }

    fn is_match(&self, node: NodeId, found: Match) -> bool {
        let rule = &self.rules.rules[found.rule];
        (found.certainty == Certainty::Certain && rule.applicability != Applicability::Unknown)
            || self.host.matches(node, &rule.selector) == Some(true)
    }
}
