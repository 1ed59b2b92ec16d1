//! What a browser leaves out of its accessibility tree.

use std::iter::once;

use smallvec::SmallVec;

use super::super::Aria;
use crate::dom::{Element, Namespace, NodeId};

/// Each of these passes to all below the node, where only a later one can replace it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Presence {
    Shown,
    AriaHidden,
    Inert,
    Unrendered,
}

/// With the element that was taken as shown to find it, if one was.
pub(super) type Cached = (Presence, Option<NodeId>);

/// Why an element does not render one of its children.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SkipReason {
    ClosedDetails,
    /// It draws its own content, as a `video` or a `progress` does.
    ReplacedElement,
    Unslotted,
    ContentVisibility,
}

pub fn has_inert_attribute(element: &Element) -> bool {
    element.namespace == Namespace::Html && element.has("inert")
}

pub fn is_never_rendered(element: &Element) -> bool {
    match element.namespace {
        // Tests stand for a browser that runs scripts.
        Namespace::Html => element.tag() == "noscript",
        Namespace::Svg => matches!(
            element.tag(),
            "title"
                | "desc"
                | "metadata"
                | "style"
                | "script"
                | "defs"
                | "symbol"
                | "clipPath"
                | "mask"
                | "marker"
                | "pattern"
                | "filter"
                | "linearGradient"
                | "radialGradient"
        ),
        Namespace::MathMl => matches!(element.tag(), "annotation" | "annotation-xml"),
        Namespace::Other => false,
    }
}

impl Aria<'_> {
    /// From the top down, so that nothing inside an unrendered subtree needs its style.
    pub(in crate::aria) fn presence(&self, node: NodeId) -> Presence {
        if self.tree.text(node).is_some() {
            let above = self.tree.flat_parent(node).map_or(Presence::Shown, |it| self.presence(it));
            let is_unrendered =
                above == Presence::Unrendered || self.skipped_by_parent(node).is_some();
            return if is_unrendered {
                Presence::Unrendered
            } else if self.is_beside_modal(node) {
                Presence::Inert
            } else {
                above
            };
        }
        let holds = |it: &Cached| it.1.is_none() || it.1 == self.browser.assumed_shown.get();
        let known = |&id: &NodeId| {
            if self.is_assumed_shown(id) {
                return Some((Presence::Shown, Some(id)));
            }
            self.browser.presence.borrow().get(&id).copied().filter(holds)
        };
        let (mut presence, mut premise) = (Presence::Shown, None);
        let unknown: SmallVec<[NodeId; 16]> = once(node)
            .chain(self.tree.flat_ancestors(node))
            .take_while(|id| known(id).inspect(|&found| (presence, premise) = found).is_none())
            .collect();
        for id in unknown.into_iter().rev() {
            if presence == Presence::AriaHidden && self.owner(id).is_some() {
                presence = Presence::Shown;
            }
            if presence != Presence::Unrendered {
                presence = presence.max(self.own_presence(id));
            }
            self.browser.presence.borrow_mut().insert(id, (presence, premise));
        }
        presence
    }

    /// Runs `work` as if the element were shown, which saves the styles of all above it.
    pub(in crate::aria) fn assuming_shown<T>(&self, node: NodeId, work: impl FnOnce() -> T) -> T {
        self.browser.assumed_shown.set(Some(node));
        let result = work();
        self.browser.assumed_shown.set(None);
        result
    }

    pub(in crate::aria) fn is_assumed_shown(&self, node: NodeId) -> bool {
        self.browser.assumed_shown.get() == Some(node)
    }

    /// Whether the node would be shown if there were no `aria-owns`.
    pub(super) fn is_shown_in_place(&self, node: NodeId) -> bool {
        let mut upwards = once(node).chain(self.tree.flat_ancestors(node));
        upwards.all(|id| self.own_presence(id) == Presence::Shown)
    }

    pub(in crate::aria) fn own_presence(&self, node: NodeId) -> Presence {
        if self.skipped_by_parent(node).is_some() {
            return Presence::Unrendered;
        }
        let Some(element) = self.tree.element(node) else { return Presence::Shown };
        if is_never_rendered(element) || self.is_undisplayed(node, element) {
            Presence::Unrendered
        } else if self.tree.is_around_topmost_modal(node) {
            // The dialog escapes what is inert or, in CHROMIUM, `aria-hidden` around it.
            Presence::Shown
        } else if self.is_beside_modal(node)
            || has_inert_attribute(element)
            || self.cascade().makes_inert(node)
        {
            Presence::Inert
        } else if self.is_aria_hidden(element) {
            Presence::AriaHidden
        } else {
            Presence::Shown
        }
    }

    /// Whether the node is the top of a subtree that a modal dialog makes inert. The dialog's
    /// ancestors are inert too, but do not pass that on.
    pub(in crate::aria) fn is_beside_modal(&self, node: NodeId) -> bool {
        let tree = self.tree;
        tree.topmost_modal().is_some_and(|modal| modal != node)
            && !tree.is_around_topmost_modal(node)
            && tree.flat_parent(node).is_some_and(|parent| tree.is_around_topmost_modal(parent))
    }

    /// Why the node's parent does not render it, if that is so.
    pub(in crate::aria) fn skipped_by_parent(&self, node: NodeId) -> Option<SkipReason> {
        let parent = self.tree.flat_parent(node)?;
        let element = self.tree.element(parent)?;
        Some(match element.html_tag() {
            "details" if !element.has("open") && !self.is_summary(node) => {
                SkipReason::ClosedDetails
            }
            "audio" | "video" | "iframe" | "img" | "input" | "meter" | "progress" | "textarea" => {
                SkipReason::ReplacedElement
            }
            _ if self.cascade().skips_contents(parent) => SkipReason::ContentVisibility,
            _ if self.tree.is_unslotted(node) => SkipReason::Unslotted,
            _ => return None,
        })
    }

    /// Whether this is the `summary` that opens and closes its `details`.
    pub(in crate::aria) fn is_summary(&self, node: NodeId) -> bool {
        let is = |id, tag| self.tree.element(id).is_some_and(|it| it.html_tag() == tag);
        let details = self.tree.parent(node).filter(|&parent| is(parent, "details"));
        details.is_some_and(|details| {
            let first = || self.tree.children(details).find(|&child| is(child, "summary"));
            is(node, "summary")
                && *self.browser.summaries.borrow_mut().entry(details).or_insert_with(first)
                    == Some(node)
        })
    }

    pub(in crate::aria) fn is_in_used_map(&self, area: NodeId) -> bool {
        let tree = self.tree;
        let is = |id, tag| tree.element(id).is_some_and(|it| it.html_tag() == tag);
        let Some(map) = tree.ancestors(area).find(|&id| is(id, "map")) else { return false };
        let mut roots = self.browser.used_maps.borrow_mut();
        let used = roots.entry(tree.root(map)).or_insert_with_key(|&root| {
            let names = tree.elements_below(root).filter_map(|(id, image)| {
                let name = image.attribute("usemap")?.strip_prefix('#')?;
                // An image inside an `area` would lead back here.
                let is_outside = tree.flat_ancestors(id).all(|above| !is(above, "area"));
                (is(id, "img") && is_outside && self.is_shown_in_place(id)).then(|| name.into())
            });
            names.collect()
        });
        ["name", "id"]
            .iter()
            .any(|key| tree.attribute(map, key).is_some_and(|it| used.contains(it)))
    }
}
