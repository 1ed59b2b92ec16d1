use crate::aria::Aria;
use crate::dom::{Element, NodeId};
use crate::protocol::Scope;

impl Scope {
    pub fn elements<'a>(&'a self, aria: &Aria<'a>) -> impl Iterator<Item = (NodeId, &'a Element)> {
        let tree = aria.tree;
        let indexed =
            || (!aria.sees_shadows()).then(|| tree.indexed_descendants(self.container))?;
        let listed = self.only.as_deref().or_else(indexed);
        let below = listed.is_none().then(|| aria.subtree(self.container).skip(1));
        let nodes = below.into_iter().flatten().chain(listed.unwrap_or_default().iter().copied());
        let owned = self.only.is_none().then(|| aria.owned_from_outside(self.container));
        nodes.chain(owned.into_iter().flatten()).filter_map(|id| Some((id, tree.element(id)?)))
    }

    pub fn with_container<'a>(
        &'a self,
        aria: &Aria<'a>,
    ) -> impl Iterator<Item = (NodeId, &'a Element)> {
        let container = aria.tree.element(self.container).filter(|_| self.only.is_none());
        container.map(|element| (self.container, element)).into_iter().chain(self.elements(aria))
    }
}
