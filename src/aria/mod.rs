//! Roles, states, hiddenness, labels, and accessible names and descriptions.

mod browser;
mod controls;
mod description;
mod hidden;
mod labels;
mod name;
mod name_cache;
mod name_content;
mod name_parts;
mod name_sources;
mod name_value;
mod naming_role;
mod native_name;
mod outline;
mod reasons;
mod references;
mod role;
mod role_table_generated;
mod state;

use std::cell::{Cell, RefCell};

use rustc_hash::FxHashMap;

pub use self::labels::Labels;
use self::labels::WrappedControls;
use crate::dom::{NodeId, Tree};
use crate::error::{Error, Result};
use crate::host::Host;
use crate::protocol::{Options, Semantics, State};
use crate::style::Styles;

/// The tree as assistive technology sees it. Lives for one request, and so do its caches.
pub struct Aria<'a> {
    pub tree: &'a Tree,
    pub host: &'a Host<'a>,
    /// `None` until JavaScript has sent the sheets, which it does only when asked.
    styles: Option<Styles<'a>>,
    pub options: Options,
    wrapped_controls: WrappedControls,
    in_hidden_subtree: RefCell<FxHashMap<NodeId, bool>>,
    browser: browser::Caches,
    spent_on_deep_names: Cell<u64>,
    subtree_texts: RefCell<name_cache::SubtreeTexts>,
}

impl<'a> Aria<'a> {
    pub fn new(
        tree: &'a Tree,
        host: &'a Host<'a>,
        styles: Option<Styles<'a>>,
        options: Options,
    ) -> Self {
        let (wrapped_controls, in_hidden_subtree, browser, spent_on_deep_names) =
            Default::default();
        Self {
            tree,
            host,
            styles,
            options,
            wrapped_controls,
            in_hidden_subtree,
            browser,
            spent_on_deep_names,
            subtree_texts: RefCell::default(),
        }
    }

    /// Asks JavaScript for the sheets, unless it has sent them. Comes before any use of `styles`.
    pub fn with_styles(&self) -> Result<&Self> {
        self.styles.as_ref().map(|_| self).ok_or(Error::NeedsStyles)
    }

    /// Comes before any use of roles or states, which in a browser depend on what is hidden.
    pub fn with_roles(&self) -> Result<&Self> {
        if self.is_browser() { self.with_styles() } else { Ok(self) }
    }

    /// Comes before any walk of a `Scope`, which follows the `aria-owns` of what is shown.
    pub fn with_owners(&self, container: NodeId) -> Result<&Self> {
        if self.styles.is_none() && self.owns_below(container) {
            self.with_styles()
        } else {
            Ok(self)
        }
    }

    pub fn styles(&self) -> &Styles<'a> {
        self.styles.as_ref().expect("`with_styles` comes before any use of styles")
    }

    /// Whether styles and selectors are to be as a host has them, and not as the specifications say.
    pub fn follows_host(&self) -> bool {
        !self.is_browser() && self.host.quirks().is_some()
    }

    pub fn is_browser(&self) -> bool {
        self.options.semantics == Semantics::Browser
    }

    /// Whether walks follow the flat tree.
    // COMPAT: upstream stops at a shadow root.
    pub fn sees_shadows(&self) -> bool {
        self.is_browser() && self.tree.has_shadow_roots()
    }

    pub fn parent(&self, node: NodeId) -> Option<NodeId> {
        if self.is_browser() { self.tree.flat_parent(node) } else { self.tree.parent_element(node) }
    }

    /// The node and all that queries see below it.
    pub fn subtree(&self, root: NodeId) -> impl Iterator<Item = NodeId> + use<'a> {
        let tree = self.tree;
        let mut flat = self.sees_shadows().then(|| tree.flat_subtree(root));
        let mut plain = tree.subtree(root);
        std::iter::from_fn(move || flat.as_mut().map_or_else(|| plain.next(), Iterator::next))
    }
}
