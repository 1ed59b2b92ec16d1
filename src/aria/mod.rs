//! Roles, states, hiddenness, labels, and accessible names and descriptions.

mod browser;
mod controls;
mod description;
mod hidden;
mod labels;
mod name;
mod name_content;
mod name_sources;
mod name_value;
mod naming_role;
mod native_name;
mod outline;
mod references;
mod role;
mod role_table_generated;
mod state;

use std::cell::{Cell, OnceCell, RefCell};

use rustc_hash::FxHashMap;
use serde::Deserialize;

use self::labels::LabelMap;
pub use self::outline::Line;
pub use self::state::State;
use crate::dom::{NodeId, Tree};
use crate::host::Host;
use crate::style::Styles;
use crate::style::spec::Viewport;

/// Whose answers the engine gives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Semantics {
    /// Upstream's, on this host.
    #[default]
    Compatible,
    Browser,
}

/// The user's configuration, as far as it changes answers.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[serde(rename_all = "camelCase", default)]
pub struct Options {
    /// `computedStyleSupportsPseudoElements`.
    pub pseudo_elements: bool,
    pub semantics: Semantics,
    /// The size of the window, for media queries.
    pub viewport: Viewport,
    /// Answer as jest-dom's matchers do, where they differ from upstream's queries.
    pub jest_dom: bool,
}

/// The tree as assistive technology sees it. Lives for one request, and so do its caches.
pub struct Aria<'a> {
    pub tree: &'a Tree,
    pub host: &'a Host<'a>,
    pub styles: Styles<'a>,
    pub options: Options,
    label_map: OnceCell<LabelMap>,
    in_hidden_subtree: RefCell<FxHashMap<NodeId, bool>>,
    browser: browser::Caches,
    spent_on_deep_names: Cell<u64>,
}

impl<'a> Aria<'a> {
    pub fn new(tree: &'a Tree, host: &'a Host<'a>, styles: Styles<'a>, options: Options) -> Self {
        let (label_map, in_hidden_subtree, browser, spent_on_deep_names) = Default::default();
        Self {
            tree,
            host,
            styles,
            options,
            label_map,
            in_hidden_subtree,
            browser,
            spent_on_deep_names,
        }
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
