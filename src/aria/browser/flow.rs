//! What styles mean for the text that a browser exposes.

use std::borrow::Cow;

use super::super::Aria;
use crate::dom::NodeId;
use crate::protocol::StyleAccess;
use crate::style::spec::{Cascade, Display};
use crate::style::{Keywords, Property, PseudoElement, Styles};

/// How a node sits among the words around it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    Inline,
    /// A box of its own inside a line.
    Atomic,
    Block,
}

impl From<Display> for Flow {
    fn from(display: Display) -> Self {
        if display.is_inline() {
            Self::Inline
        } else if display.is_inline_level() {
            Self::Atomic
        } else {
            // CHROMIUM: `contents` too.
            Self::Block
        }
    }
}

impl<'a> Aria<'a> {
    pub(in crate::aria) fn cascade(&self) -> &Cascade<'a> {
        self.styles().spec().expect("browser semantics have the spec cascade")
    }

    /// Snapshots ask this under either semantics.
    pub(in crate::aria) fn flow(&self, element: NodeId) -> Flow {
        match self.styles() {
            Styles::Spec(cascade) => cascade.display(element).into(),
            Styles::HostCompat(cascade) => {
                // Some hosts leave `inline`, the initial value, empty.
                let inline = const { Keywords::of(&["inline", ""]) };
                let is_inline = cascade.is(element, Property::Display, inline, StyleAccess::Method);
                if is_inline { Flow::Inline } else { Flow::Block }
            }
        }
    }

    pub(in crate::aria) fn is_invisible(&self, element: NodeId) -> bool {
        !self.is_assumed_shown(element) && self.cascade().is_invisible(element)
    }

    pub(in crate::aria) fn rendered_text<'t>(&self, node: NodeId, text: &'t str) -> Cow<'t, str> {
        // CHROMIUM: an option's text is taken as written.
        let parent = self.parent(node).and_then(|parent| self.tree.element(parent));
        if parent.is_some_and(|it| it.html_tag() == "option") {
            return text.into();
        }
        self.cascade().rendered_text(node, text)
    }

    /// With the spaces that set it apart.
    pub(in crate::aria) fn generated(&self, element: NodeId, pseudo: PseudoElement) -> String {
        let cascade = self.cascade();
        let generated = cascade.generated(element, pseudo);
        match generated.filter(|_| !cascade.skips_contents(element)) {
            None => String::new(),
            Some(it) if it.is_alt && !it.text.is_empty() => format!(" {} ", it.text),
            Some(it) if it.display.is_inline() || it.text.is_empty() => it.text,
            Some(it) => format!(" {} ", it.text),
        }
    }
}
