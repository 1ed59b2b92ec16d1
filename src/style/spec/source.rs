//! Which declaration decided a value, so that a failed query can name it.

use std::iter::successors;

use serde::Serialize;

use super::cascade::{Cascade, Subject};
use super::declaration::{Declaration, Name};
use super::property::Longhand;
use super::ranking::Origin;
use crate::dom::NodeId;

#[derive(Debug, PartialEq, Eq, Serialize)]
pub struct Source {
    /// The element that it applies to: an ancestor, if the value is inherited.
    pub node: NodeId,
    /// `rule`, `inline`, `attribute` or `default`.
    pub kind: &'static str,
    pub selector: Option<String>,
    pub declaration: String,
    /// The innermost media query around the rule.
    pub media: Option<String>,
}

impl Cascade<'_> {
    /// `None` if nothing declares the property.
    pub fn source(&self, node: NodeId, longhand: Longhand) -> Option<Source> {
        for subject in successors(Some(Subject::from(node)), |&it| self.parent(it)) {
            let settle = |declaration: &Declaration, origin| {
                (self.settle(subject, longhand, declaration), (declaration.print(), origin))
            };
            let (specified, found) =
                self.winner(subject, &Name::Longhand(longhand), settle).unzip();
            if longhand.inherits_with(specified.as_ref()) {
                continue;
            }
            let (declaration, origin) = found?;
            let (kind, active) = match origin {
                Origin::Default(active) => ("default", Some(active)),
                Origin::Attribute => ("attribute", None),
                Origin::Rule(active) => ("rule", Some(active)),
                Origin::Inline => ("inline", None),
            };
            let selector = active.map(|it| it.rule.selector_text.to_string());
            let media = active.and_then(|it| it.media.as_deref()).map(str::to_owned);
            return Some(Source { node: subject.node, kind, selector, declaration, media });
        }
        None
    }
}
