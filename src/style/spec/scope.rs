//! `@scope`: <https://drafts.csswg.org/css-cascade-6/#scoped-styles>

use std::cell::RefCell;
use std::iter::successors;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::cascade::Cascade;
use super::rule_index::ActiveRule;
use super::sheet::ScopeRule;
use crate::dom::NodeId;
use crate::style::select::{Components, MatchingContext};

/// Where roots of one scope nest more deeply than this, the outermost are dropped.
const MAX_ROOTS: usize = 16;

/// The scoping roots whose scope holds an element, each with its depth, outermost first.
#[derive(Clone, Default)]
pub struct ScopeRoots {
    depth: u32,
    roots: SmallVec<[(NodeId, u32); 2]>,
}

/// A scope's address, the parent of its `<style>` and the host of its tree: one parsed sheet may be
/// used in several places.
type ScopeKey = (usize, Option<NodeId>, Option<NodeId>);

pub type ScopeRootCache = RefCell<FxHashMap<(ScopeKey, NodeId), ScopeRoots>>;

impl<'a> Cascade<'a> {
    /// The depth of the nearest root from which the selector matches.
    pub(super) fn proximity(
        &self,
        scope: &'a ScopeRule,
        active_rule: &ActiveRule,
        components: Components<'a>,
        node: NodeId,
        context: MatchingContext,
    ) -> Option<u32> {
        let roots =
            self.scope_roots(scope, active_rule, self.slot_or_self(node, context), context).roots;
        let matches = |root| {
            self.matcher.matches(components, node, MatchingContext { scope: Some(root), ..context })
        };
        roots.into_iter().rfind(|&(root, _)| matches(root)).map(|(_, depth)| depth)
    }

    /// A slotted element is in the scopes of its slot.
    fn slot_or_self(&self, node: NodeId, context: MatchingContext) -> NodeId {
        let mut slots =
            successors(self.tree.assigned_slot(node), |&id| self.tree.assigned_slot(id));
        slots.find(|&id| self.tree.shadow_host(self.tree.root(id)) == context.host).unwrap_or(node)
    }

    fn scope_roots(
        &self,
        scope: &'a ScopeRule,
        active_rule: &ActiveRule,
        node: NodeId,
        context: MatchingContext,
    ) -> ScopeRoots {
        let key = (std::ptr::from_ref(scope).addr(), active_rule.sheet_parent, context.host);
        let parent = |&id: &NodeId| {
            self.tree.parent_element(id).or(context.host).filter(|_| Some(id) != context.host)
        };
        let mut found = ScopeRoots::default();
        let unknown: SmallVec<[NodeId; 16]> = successors(Some(node), parent)
            .take_while(|&id| {
                let known = self.scopes.borrow().get(&(key, id)).cloned();
                known.map(|known| found = known).is_none()
            })
            .collect();
        for id in unknown.into_iter().rev() {
            found.depth += 1;
            if self.is_scope_root(scope, active_rule, id, context) {
                found.roots.push((id, found.depth));
            }
            if found.roots.len() > MAX_ROOTS {
                found.roots.remove(0);
            }
            if let Some(end) = &scope.end {
                found.roots.retain(|(root, _)| {
                    !self.matcher.matches_any(
                        end.slice(),
                        id,
                        MatchingContext { scope: Some(*root), ..context },
                    )
                });
            }
            if scope
                .outer
                .as_ref()
                .is_some_and(|it| self.scope_roots(it, active_rule, id, context).roots.is_empty())
            {
                found.roots.clear();
            }
            self.scopes.borrow_mut().insert((key, id), found.clone());
        }
        found
    }

    fn is_scope_root(
        &self,
        scope: &'a ScopeRule,
        active_rule: &ActiveRule,
        node: NodeId,
        context: MatchingContext,
    ) -> bool {
        let Some(start) = &scope.start else {
            let parent = active_rule
                .sheet_parent
                .filter(|&id| self.tree.exists(id) && self.tree.element(id).is_some());
            return parent
                .or(context.host)
                .map_or(self.tree.parent_element(node).is_none(), |it| it == node);
        };
        let matches = |scope| {
            self.matcher.matches_any(start.slice(), node, MatchingContext { scope, ..context })
        };
        match &scope.outer {
            Some(outer) => self
                .scope_roots(outer, active_rule, node, context)
                .roots
                .iter()
                .any(|it| matches(Some(it.0))),
            None => matches(None),
        }
    }
}
