//! Which declaration decided a value, so that a failed query can name it.

use std::iter::successors;

use super::cascade::{Cascade, ElementOrPseudo};
use super::cascade_order::DeclaredIn;
use super::declaration::{Declaration, Name};
use super::property::Longhand;
use crate::dom::NodeId;
use crate::protocol::{StyleOrigin, StyleSource};

impl Cascade<'_> {
    /// With the element that it applies to: an ancestor, if the value is inherited. `None` if
    /// nothing declares the property.
    pub fn source(&self, node: NodeId, longhand: Longhand) -> Option<(NodeId, StyleSource)> {
        for subject in successors(Some(ElementOrPseudo::from(node)), |&it| self.parent(it)) {
            let resolve_variables = |declaration: &Declaration, origin| {
                (
                    self.resolve_variables(subject, longhand, declaration),
                    (declaration.print(), origin),
                )
            };
            let (specified, found) =
                self.winner(subject, &Name::Longhand(longhand), resolve_variables).unzip();
            if longhand.inherits_with(specified.as_ref()) {
                continue;
            }
            let (declaration, origin) = found?;
            let origin = match origin {
                DeclaredIn::Default => StyleOrigin::Default,
                DeclaredIn::Attribute => StyleOrigin::Attribute { name: longhand.name() },
                DeclaredIn::Rule(active) => StyleOrigin::Rule {
                    selector: active.rule.selector_text.to_string(),
                    media: active.media.as_deref().map(str::to_owned),
                },
                DeclaredIn::Inline => StyleOrigin::Inline,
            };
            return Some((subject.node, StyleSource { declaration, origin }));
        }
        None
    }
}
