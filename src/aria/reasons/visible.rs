//! The verdict of `toBeVisible`: whether an element is drawn. ARIA and inertness have no say in it.

use std::iter::successors;

use crate::aria::Aria;
use crate::aria::browser::is_never_rendered;
use crate::dom::NodeId;
use crate::protocol::{HiddenCause, HiddenReason, Property};

fn is_invisible(visibility: &str) -> bool {
    matches!(visibility, "hidden" | "collapse")
}

impl Aria<'_> {
    /// The outermost cause, since an inherited `visibility` is declared there.
    pub fn why_invisible(&self, node: NodeId) -> Option<HiddenReason> {
        let mut path: Vec<_> = successors(Some(node), |&id| self.parent(id)).collect();
        path.reverse();
        if self.is_browser() {
            self.invisible_in_browser(&path)
        } else {
            self.invisible_to_jest_dom(&path)
        }
    }

    fn invisible_in_browser(&self, path: &[NodeId]) -> Option<HiddenReason> {
        let undrawn = path.iter().find_map(|&id| {
            if self.skipped_by_parent(id).is_some() {
                return Some(self.why_unrendered(id));
            }
            self.hidden_by_style(id, Property::Display, |it| it == "none")
                .or_else(|| {
                    is_never_rendered(self.tree.element(id)?).then(|| self.why_unrendered(id))
                })
                .or_else(|| {
                    let is_clear = |it: &str| it.parse::<f32>().is_ok_and(|it| it <= 0.0);
                    self.hidden_by_style(id, Property::Opacity, is_clear)
                })
        });
        undrawn.or_else(|| {
            // A child can undo `visibility`, so only the run that ends at the element counts.
            let outermost = path.iter().rev().take_while(|&&id| self.is_invisible(id)).last()?;
            self.hidden_by_style(*outermost, Property::Visibility, is_invisible)
        })
    }

    // COMPAT: for jest-dom a child cannot undo `visibility: hidden`, no style can undo the `hidden`
    // attribute, a closed `details` is itself invisible, and nothing outside a shadow tree counts.
    fn invisible_to_jest_dom(&self, path: &[NodeId]) -> Option<HiddenReason> {
        path.iter().enumerate().find_map(|(depth, &id)| {
            let element = self.tree.element(id)?;
            let child = path.get(depth + 1).and_then(|&child| self.tree.element(child));
            let is_closed = element.html_tag() == "details"
                && !element.has("open")
                && child.is_none_or(|child| child.html_tag() != "summary");
            let by_markup = element.has("hidden").then_some(HiddenCause::HiddenAttribute);
            by_markup
                .or(is_closed.then_some(HiddenCause::Closed))
                .map(|cause| HiddenReason { culprit: id, cause })
                .or_else(|| self.hidden_by_style(id, Property::Display, |it| it == "none"))
                .or_else(|| self.hidden_by_style(id, Property::Visibility, is_invisible))
                .or_else(|| self.hidden_by_style(id, Property::Opacity, |it| it == "0"))
        })
    }

    fn hidden_by_style(
        &self,
        node: NodeId,
        property: Property,
        hides: impl Fn(&str) -> bool,
    ) -> Option<HiddenReason> {
        let value = self.styles().computed(node, property);
        hides(&value).then(|| HiddenReason {
            culprit: node,
            cause: self.style_cause(node, property, &value),
        })
    }
}
