//! `@scope`: <https://drafts.csswg.org/css-cascade-6/#scoped-styles>

use std::cell::RefCell;
use std::iter::successors;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::cascade::Cascade;
use super::rule_index::Active;
use super::sheet::Scope;
use crate::dom::NodeId;
use crate::style::select::{Context, Parts};

/// Where roots of one scope nest more deeply than this, the outermost are dropped.
const MAX_ROOTS: usize = 16;

/// The roots whose scope holds an element, each with its depth, outermost first.
#[derive(Clone, Default)]
pub struct Within {
    depth: u32,
    roots: SmallVec<[(NodeId, u32); 2]>,
}

/// A scope's address, the parent of its `<style>` and the host of its tree: one parsed sheet may
/// stand in several places.
type Place = (usize, Option<NodeId>, Option<NodeId>);

pub type Scopes = RefCell<FxHashMap<(Place, NodeId), Within>>;

impl<'a> Cascade<'a> {
    /// The depth of the nearest root from which the selector matches.
    pub(super) fn proximity(
        &self,
        scope: &'a Scope,
        active: &Active,
        parts: Parts<'a>,
        node: NodeId,
        context: Context,
    ) -> Option<u32> {
        let roots = self.within(scope, active, self.seen_as(node, context), context).roots;
        let matches =
            |root| self.matcher.matches(parts, node, Context { scope: Some(root), ..context });
        roots.into_iter().rfind(|&(root, _)| matches(root)).map(|(_, depth)| depth)
    }

    /// A slotted element is in the scopes of its slot.
    fn seen_as(&self, node: NodeId, context: Context) -> NodeId {
        let mut slots =
            successors(self.tree.assigned_slot(node), |&id| self.tree.assigned_slot(id));
        slots.find(|&id| self.tree.shadow_host(self.tree.root(id)) == context.host).unwrap_or(node)
    }

    fn within(&self, scope: &'a Scope, active: &Active, node: NodeId, context: Context) -> Within {
        let place = (std::ptr::from_ref(scope).addr(), active.sheet_parent, context.host);
        let parent = |&id: &NodeId| {
            self.tree.parent_element(id).or(context.host).filter(|_| Some(id) != context.host)
        };
        let mut within = Within::default();
        let unknown: SmallVec<[NodeId; 16]> = successors(Some(node), parent)
            .take_while(|&id| {
                let known = self.scopes.borrow().get(&(place, id)).cloned();
                known.map(|known| within = known).is_none()
            })
            .collect();
        for id in unknown.into_iter().rev() {
            within.depth += 1;
            if self.is_scope_root(scope, active, id, context) {
                within.roots.push((id, within.depth));
            }
            if within.roots.len() > MAX_ROOTS {
                within.roots.remove(0);
            }
            if let Some(end) = &scope.end {
                within.roots.retain(|(root, _)| {
                    !self.matcher.matches_any(
                        end.slice(),
                        id,
                        Context { scope: Some(*root), ..context },
                    )
                });
            }
            if scope
                .outer
                .as_ref()
                .is_some_and(|it| self.within(it, active, id, context).roots.is_empty())
            {
                within.roots.clear();
            }
            self.scopes.borrow_mut().insert((place, id), within.clone());
        }
        within
    }

    fn is_scope_root(
        &self,
        scope: &'a Scope,
        active: &Active,
        node: NodeId,
        context: Context,
    ) -> bool {
        let Some(start) = &scope.start else {
            let parent = active
                .sheet_parent
                .filter(|&id| self.tree.exists(id) && self.tree.element(id).is_some());
            return parent
                .or(context.host)
                .map_or(self.tree.parent_element(node).is_none(), |it| it == node);
        };
        let matches =
            |scope| self.matcher.matches_any(start.slice(), node, Context { scope, ..context });
        match &scope.outer {
            Some(outer) => {
                self.within(outer, active, node, context).roots.iter().any(|it| matches(Some(it.0)))
            }
            None => matches(None),
        }
    }
}
