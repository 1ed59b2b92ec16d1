//! Why role queries leave an element out.

use std::iter::successors;

use crate::aria::Aria;
use crate::aria::browser::{SkipReason, has_inert_attribute};
use crate::dom::{Element, Namespace, NodeId};
use crate::protocol::{HiddenCause, HiddenReason, Property, StyleOrigin};
use crate::style::spec::Longhand;

const MAX_REASONS: usize = 2;

fn is_closed_dialog(element: &Element) -> bool {
    element.html_tag() == "dialog" && !element.has("open")
}

impl Aria<'_> {
    pub fn why_inaccessible(&self, node: NodeId) -> Vec<HiddenReason> {
        let Some(modal) = self.modal_in_front_of(node) else { return self.own_reasons(node) };
        // Behind a modal all is hidden, so only the causes that would outlast it are added.
        let mut path: Vec<_> = successors(Some(node), |&id| self.parent(id)).collect();
        path.reverse();
        let own = |culprit| Some(HiddenReason { culprit, cause: self.own_cause(culprit)? });
        let outside = HiddenReason { culprit: modal, cause: HiddenCause::OutsideModal };
        path.into_iter().find_map(own).into_iter().chain([outside]).collect()
    }

    fn modal_in_front_of(&self, node: NodeId) -> Option<NodeId> {
        let modal = self.tree.topmost_modal()?;
        let mut upwards = successors(Some(node), |&id| self.parent(id));
        let met = upwards.find(|&id| id == modal || self.tree.is_around_topmost_modal(id))?;
        (met != modal).then_some(modal)
    }

    fn own_reasons(&self, node: NodeId) -> Vec<HiddenReason> {
        // What is around a modal dialog hides it only by not being rendered.
        let is_hidden = |id| {
            if self.tree.is_around_topmost_modal(id) {
                self.is_in_hidden_subtree(id)
            } else {
                self.is_inaccessible(id)
            }
        };
        let upwards = successors(Some(node), |&id| self.parent(id));
        let mut hidden: Vec<_> = upwards.take_while(|&id| is_hidden(id)).collect();
        let Some(outermost) = hidden.pop() else { return Vec::new() };
        let own = |culprit| Some(HiddenReason { culprit, cause: self.own_cause(culprit)? });
        let first = own(outermost).unwrap_or_else(|| self.other_reason(outermost));
        let inner = hidden.into_iter().rev().filter_map(own);
        [first].into_iter().chain(inner).take(MAX_REASONS).collect()
    }

    /// The attribute or the `display` by which an element hides itself and all below it.
    fn own_cause(&self, node: NodeId) -> Option<HiddenCause> {
        let element = self.tree.element(node)?;
        let is_undisplayed = || self.is_undisplayed(node, element);
        let by_hidden_attribute = if self.is_browser() {
            // The attribute works through the default sheet, which a rule can undo.
            let hidden =
                element.attribute("hidden").filter(|_| element.namespace == Namespace::Html);
            hidden.is_some_and(|it| !it.eq_ignore_ascii_case("until-found")) && is_undisplayed()
        } else {
            self.has_hidden_property(node, element)
        };
        let passes_on = !self.tree.is_around_topmost_modal(node);
        Some(if by_hidden_attribute {
            HiddenCause::HiddenAttribute
        } else if passes_on && self.is_aria_hidden(element) {
            if element.has("aria-hidden") {
                HiddenCause::AriaHidden
            } else {
                HiddenCause::AriaHiddenByInternals
            }
        } else if passes_on && self.is_browser() && has_inert_attribute(element) {
            HiddenCause::InertAttribute
        } else if !is_undisplayed() {
            return None;
        } else if is_closed_dialog(element) && !element.has("popover") {
            HiddenCause::Closed
        } else {
            self.style_cause(node, Property::Display, "none")
        })
    }

    /// For a hidden element in a shown one, which has no `own_cause`.
    fn other_reason(&self, node: NodeId) -> HiddenReason {
        let own = |cause| HiddenReason { culprit: node, cause };
        if !self.is_browser() || self.is_invisible(node) {
            return own(self.style_cause(node, Property::Visibility, "hidden"));
        }
        let cascade = self.cascade();
        let inert =
            cascade.makes_inert(node).then(|| cascade.source(node, Longhand::Interactivity));
        match inert.flatten() {
            Some((_, source)) => own(HiddenCause::Style { source }),
            None => self.why_unrendered(node),
        }
    }

    /// For an element that its parent skips, or that is of a kind that is never rendered.
    pub(super) fn why_unrendered(&self, node: NodeId) -> HiddenReason {
        let Some(parent) = self.parent(node) else {
            return HiddenReason { culprit: node, cause: HiddenCause::NotRendered };
        };
        let cause = match self.skipped_by_parent(node) {
            Some(SkipReason::ClosedDetails) => HiddenCause::Closed,
            Some(SkipReason::Unslotted) if self.tree.shadow_root(parent).is_some() => {
                HiddenCause::NoSlot
            }
            Some(SkipReason::ContentVisibility) => {
                match self.cascade().source(parent, Longhand::ContentVisibility) {
                    Some((_, source)) if source.origin != StyleOrigin::Default => {
                        HiddenCause::Style { source }
                    }
                    _ => HiddenCause::HiddenUntilFound,
                }
            }
            Some(SkipReason::Unslotted | SkipReason::ReplacedElement) | None => {
                HiddenCause::SkipsChild
            }
        };
        HiddenReason { culprit: parent, cause }
    }

    /// Names the declaration that gives the element this value, or the attribute behind a default.
    pub(super) fn style_cause(&self, node: NodeId, property: Property, value: &str) -> HiddenCause {
        let source = self.styles().source(node, property, value);
        let is_default = source.origin == StyleOrigin::Default;
        // A host does not say that its default sheet, or a polyfill, has hidden a popover.
        let may_be_default = is_default || source.origin == StyleOrigin::Unknown;
        match self.tree.element(node).filter(|_| property == Property::Display && may_be_default) {
            Some(element) if is_default && element.has("hidden") => HiddenCause::HiddenAttribute,
            Some(element)
                if element.has("popover")
                    && !element.has("open")
                    && !self.is_popover_open(node) =>
            {
                HiddenCause::ClosedPopover
            }
            Some(element) if is_default && is_closed_dialog(element) => HiddenCause::Closed,
            _ => HiddenCause::Style { source },
        }
    }
}
