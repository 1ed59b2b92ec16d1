//! What browser semantics know and upstream does not: roles in context, the shape of the
//! accessibility tree, and native states. The name algorithm is shared, in `name.rs`.
//!
//! The host is asked only for live state. Where the specifications leave a choice, or Chromium
//! departs from them, the tag `CHROMIUM:` marks what was taken from its accessibility tree.

mod flow;
mod popover;
mod presence;
mod role;
mod role_names;
mod shown_text;
mod state;
mod structure;
mod table;

use std::cell::{Cell, OnceCell, RefCell};

use rustc_hash::{FxHashMap, FxHashSet};

pub(super) use self::flow::Flow;
pub(super) use self::presence::{Presence, SkipReason, has_inert_attribute, is_never_rendered};
pub(super) use self::role::{RoleCondition, could_have_role};
pub(super) use self::role_names::canonical_role;
use self::structure::Ownership;
use crate::dom::{Element, NodeId};

#[derive(Default)]
pub(super) struct Caches {
    presence: RefCell<FxHashMap<NodeId, presence::Cached>>,
    assumed_shown: Cell<Option<NodeId>>,
    summaries: RefCell<FxHashMap<NodeId, Option<NodeId>>>,
    /// For each root, the names of the image maps that a shown image uses.
    used_maps: RefCell<FxHashMap<NodeId, FxHashSet<Box<str>>>>,
    ownership: OnceCell<Ownership>,
}

/// HTML's white space, which leaves out the no-break space.
pub(super) fn is_blank(text: &str) -> bool {
    text.trim_ascii().is_empty()
}

/// An attribute's value, unless it is blank.
pub(super) fn filled<'a>(element: &'a Element, name: &str) -> Option<&'a str> {
    element.attribute_or_default(name).filter(|value| !is_blank(value))
}

/// Any value but a missing, empty, `undefined` or `false` one counts as true.
pub(super) fn aria_flag(element: &Element, name: &str) -> Option<bool> {
    let value = element.attribute_or_default(name)?;
    let is_given = !value.is_empty() && !value.eq_ignore_ascii_case("undefined");
    is_given.then(|| !value.eq_ignore_ascii_case("false"))
}
