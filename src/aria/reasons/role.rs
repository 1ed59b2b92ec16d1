//! Why an element lacks a role.

use crate::aria::Aria;
use crate::aria::browser::{RoleCondition, filled};
use crate::dom::{Element, NodeId};
use crate::js_text;
use crate::protocol::{LiveProperty, RoleMismatch};

impl Aria<'_> {
    pub fn role_mismatch(&self, node: NodeId, wanted: &str) -> RoleMismatch {
        let Some(element) = self.tree.element(node) else { return RoleMismatch::NoRole };
        let wanted = self.role_to_match(wanted);
        let written = element.attribute("role").unwrap_or_default();
        let place =
            written.split(js_text::is_space).position(|it| self.role_to_match(it) == wanted);
        if self.is_browser() && place == Some(0) {
            match self.unmet_condition(node, element, wanted) {
                Some(RoleCondition::Name) => return RoleMismatch::WrittenWithoutName,
                Some(RoleCondition::Container(container)) => {
                    return RoleMismatch::WrittenOutsideContainer { container };
                }
                None if wanted == "none" && self.has_presentation_conflict(node, element) => {
                    return RoleMismatch::PresentationConflict;
                }
                None => {}
            }
        }
        if place.is_some_and(|place| place > 0) {
            return RoleMismatch::OnlyFallback;
        }
        if !written.is_empty() && self.has_implicit_role(node, element, wanted) {
            return RoleMismatch::Overridden;
        }
        match self.role(node).filter(|it| !matches!(*it, "generic" | "none" | "presentation")) {
            Some(role) => RoleMismatch::OtherRole { role: role.into() },
            None if element.has("role") => RoleMismatch::NoRole,
            None => self
                .only_in_browser(node, element, wanted)
                .unwrap_or_else(|| why_no_implicit_role(element)),
        }
    }

    /// For an element that has a role in a browser, and none under the default semantics.
    fn only_in_browser(
        &self,
        node: NodeId,
        element: &Element,
        wanted: &str,
    ) -> Option<RoleMismatch> {
        let by_internals = || self.live_property(node, LiveProperty::InternalsRole);
        match element.tag() {
            _ if self.is_browser() => None,
            "svg" => Some(RoleMismatch::SvgWithoutRole),
            "form" | "section" if filled(element, "title").is_some() => {
                Some(RoleMismatch::LandmarkNamedByTitle)
            }
            _ if element.is_custom() && by_internals().as_text() == Some(wanted) => {
                Some(RoleMismatch::SetByInternals)
            }
            _ => None,
        }
    }

    fn has_implicit_role(&self, node: NodeId, element: &Element, role: &str) -> bool {
        if self.is_browser() {
            return self.implicit_role(node, element) == Some(role);
        }
        self.implicit_roles(node).contains(&role)
    }
}

fn why_no_implicit_role(element: &Element) -> RoleMismatch {
    match (element.tag(), element.attribute("type")) {
        ("input", Some(kind)) if !kind.is_empty() => {
            RoleMismatch::InputType { r#type: kind.to_lowercase() }
        }
        ("a", _) if element.attribute("href").is_none_or(str::is_empty) => {
            RoleMismatch::LinkWithoutHref
        }
        ("form" | "section", _) => RoleMismatch::UnnamedLandmark,
        ("img", _) if element.attribute("alt") == Some("") => RoleMismatch::Decorative,
        _ => RoleMismatch::NoRole,
    }
}
