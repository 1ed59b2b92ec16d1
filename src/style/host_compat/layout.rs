//! Popper and the like read a few layout properties of every ancestor, many times for each pop-up.
//! A host whose rules are plain data applies an element's declarations in order, and inherits none
//! of these properties. So a value follows from those declarations, and JavaScript can learn it once.

use super::Cascade;
use super::rules::{Applicability, Certainty, Match};
use crate::dom::{Element, Namespace, NodeId};
use crate::protocol::{HostDeclaration, LAYOUT_FAMILIES, LayoutDeclarations, Question, Value};

/// Whether a new element with the same tag has the same defaults, and making one runs no script.
fn can_be_probed(element: &Element) -> bool {
    matches!(element.namespace, Namespace::Html | Namespace::Svg)
        && element.tag() != "dialog"
        && !element.has("popover")
        && element.tag().bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

fn is_in_family(HostDeclaration(name, ..): &HostDeclaration, family: &str) -> bool {
    name.eq_ignore_ascii_case("all")
        || name.get(..family.len()).is_some_and(|start| start.eq_ignore_ascii_case(family))
}

impl Cascade<'_> {
    /// Leaves out the families that no rule declares.
    pub fn layout(&self, node: NodeId) -> Option<Vec<LayoutDeclarations>> {
        if self.fallback_for(node).is_some() || !can_be_probed(self.tree.element(node)?) {
            return None;
        }
        let matches = self.matching_rules(node);
        let of_family = |family| {
            let mut declarations = Vec::new();
            for &found in &matches {
                let written = self.rules.rules[found.rule].written.iter();
                let mut own = written.filter(|it| is_in_family(it, family)).peekable();
                if own.peek().is_some() && self.applies(node, found)? {
                    declarations.extend(own.cloned());
                }
            }
            Some(declarations)
        };
        let all = LAYOUT_FAMILIES
            .map(|family| LayoutDeclarations { family, declarations: of_family(family) });
        Some(
            all.into_iter()
                .filter(|it| it.declarations.as_ref().is_none_or(|it| !it.is_empty()))
                .collect(),
        )
    }

    /// `None` if only the host's cascade knows.
    fn applies(&self, node: NodeId, found: Match) -> Option<bool> {
        let rule = &self.rules.rules[found.rule];
        let is_match = match found.certainty {
            _ if rule.applicability == Applicability::Unknown => return None,
            Certainty::Certain => true,
            Certainty::Lenient => return None,
            Certainty::Partial => {
                match self.host.ask(Question::Matches { node, selector: rule.selector.to_string() })
                {
                    Some(Value::Bool(is_match)) => *is_match,
                    // A cascade may make sense of a selector that `matches` refuses.
                    Some(_) => return None,
                    // Goes on, so that this pass finds the other questions too.
                    None => false,
                }
            }
        };
        (!is_match || rule.applicability == Applicability::Plain).then_some(is_match)
    }
}
