//! Look-ups in the state that markup does not show: the top layer, the pointer, element references
//! and `ElementInternals`.

use std::iter::once;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{NodeData, NodeId, Tree};
use crate::error::{Error, Result};
use crate::protocol::{Internals, PlatformState};

#[derive(Debug, Default)]
pub(super) struct Platform {
    modals: Vec<NodeId>,
    /// The flat ancestors of the topmost modal.
    around_modal: FxHashSet<NodeId>,
    popovers: FxHashSet<NodeId>,
    /// The element under the pointer, and its flat ancestors.
    hovered: FxHashSet<NodeId>,
    with_internals: Vec<NodeId>,
    references: FxHashMap<NodeId, Vec<(String, Vec<NodeId>)>>,
}

impl Tree {
    pub fn set_platform_state(&mut self, state: PlatformState) -> Result<()> {
        let PlatformState { modals, popovers, hovered, internals, references } = state;
        let mut named = (modals.iter().chain(&popovers).chain(&hovered))
            .chain(internals.iter().map(|it| &it.0))
            .chain(references.iter().flat_map(|it| once(&it.0).chain(&it.2)));
        if !named.all(|&id| self.exists(id) && self.element(id).is_some()) {
            return Err(Error::BadRequest("the platform state names no element".into()));
        }
        for id in std::mem::take(&mut self.platform).with_internals {
            self.set_internals(id, None);
        }
        let mut platform = Platform {
            around_modal: modals.last().iter().flat_map(|&&id| self.flat_ancestors(id)).collect(),
            modals,
            popovers: popovers.into_iter().collect(),
            hovered: hovered
                .iter()
                .flat_map(|&id| once(id).chain(self.flat_ancestors(id)))
                .collect(),
            ..Platform::default()
        };
        for (id, attribute, targets) in references {
            platform.references.entry(id).or_default().push((attribute, targets));
        }
        for (id, internals) in internals {
            platform.with_internals.push(id);
            self.set_internals(id, Some(internals.into()));
        }
        self.platform = platform;
        Ok(())
    }

    /// Does nothing if an edit has freed the element since.
    fn set_internals(&mut self, id: NodeId, internals: Option<Box<Internals>>) {
        let data = self.nodes.get_mut(id.index()).and_then(|node| node.data.as_mut());
        if let Some(NodeData::Element(element)) = data {
            element.internals = internals;
        }
    }

    pub fn is_modal(&self, id: NodeId) -> bool {
        self.platform.modals.contains(&id)
    }

    /// The dialog that makes the rest of its document inert.
    pub fn topmost_modal(&self) -> Option<NodeId> {
        self.platform.modals.last().copied()
    }

    pub fn is_around_topmost_modal(&self, id: NodeId) -> bool {
        self.platform.around_modal.contains(&id)
    }

    pub fn is_showing_popover(&self, id: NodeId) -> bool {
        self.platform.popovers.contains(&id)
    }

    pub fn is_hovered(&self, id: NodeId) -> bool {
        self.platform.hovered.contains(&id)
    }

    /// The elements that a script has set in place of the attribute's ids.
    pub fn element_references(&self, id: NodeId, attribute: &str) -> Option<&[NodeId]> {
        let set = self.platform.references.get(&id)?;
        set.iter().find(|(name, _)| name == attribute).map(|(_, targets)| &**targets)
    }
}
