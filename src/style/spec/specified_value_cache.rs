//! Specified values that are cached between requests: those that follow from the sheets and from
//! the element's own tag and attributes. No edit elsewhere in the tree can change one.

use rustc_hash::FxHashMap;
use selectors::parser::Component;

use super::cascade::{Cascade, ElementOrPseudo};
use super::declaration::{Declaration, Name, SpecifiedValue};
use super::property::Longhand;
use crate::dom::NodeId;
use crate::style::PseudoElement;
use crate::style::select::{Components, components_of};

/// Cleared when the `RuleIndex` is rebuilt.
#[derive(Default)]
pub struct SpecifiedValueCache(FxHashMap<NodeId, Entry>);

/// On a larger page the cache would take more memory than the tree.
const MAX_ELEMENTS: usize = 1 << 15;

type Key = (Option<PseudoElement>, Longhand);

/// An answer of `Cascade::specified`.
pub(super) struct Cached(pub Option<SpecifiedValue>);

struct Entry {
    /// The element's root, which decides which sheets apply.
    root: NodeId,
    values: Vec<(Key, Option<SpecifiedValue>)>,
}

impl SpecifiedValueCache {
    pub fn bytes(&self) -> usize {
        let values: usize = self.0.values().map(|entry| entry.values.capacity()).sum();
        self.0.capacity() * size_of::<(NodeId, Entry)>()
            + values * size_of::<(Key, SpecifiedValue)>()
    }
}

/// Each `&` stands for its parent's whole list, so nesting can double a selector at every level.
const MAX_COMPONENTS: usize = 128;

/// Whether a selector surely reads only its own element's tag and attributes.
pub fn is_self_contained(selector: Components) -> bool {
    reads_only_itself(selector, &mut 0)
}

fn reads_only_itself(selector: Components, visited: &mut usize) -> bool {
    selector.iter().all(|component| {
        *visited += 1;
        match component {
            _ if *visited > MAX_COMPONENTS => false,
            Component::Is(list) | Component::Where(list) | Component::Negation(list) => {
                list.slice().iter().all(|it| reads_only_itself(components_of(it), visited))
            }
            Component::LocalName(_)
            | Component::ID(_)
            | Component::Class(_)
            | Component::AttributeInNoNamespaceExists { .. }
            | Component::AttributeInNoNamespace { .. }
            | Component::AttributeOther(_)
            | Component::ExplicitUniversalType
            | Component::DefaultNamespace(_)
            | Component::Namespace(..) => true,
            _ => false,
        }
    })
}

impl Cascade<'_> {
    /// Keeps the values now being computed out of the cache: they depend on more than their
    /// element.
    pub(super) fn mark_uncacheable(&self) {
        self.uncacheable_reads.set(self.uncacheable_reads.get() + 1);
    }

    /// The cached result of `specified`, if there is one.
    pub(super) fn cached(&self, subject: ElementOrPseudo, longhand: Longhand) -> Option<Cached> {
        let ElementOrPseudo { node, pseudo } = subject;
        let element = self.tree.element(node)?;
        if !element.attributes.has_been_styled.get() || self.has_rules_of_other_trees(node, element)
        {
            return None;
        }
        let value_cache = self.rules.value_cache().borrow();
        let entry = value_cache.0.get(&node).filter(|entry| entry.root == self.tree.root(node))?;
        entry.values.iter().find(|it| it.0 == (pseudo, longhand)).map(|it| Cached(it.1.clone()))
    }

    /// `None` if nothing declares the property for the subject itself.
    pub(super) fn specified(
        &self,
        subject: ElementOrPseudo,
        longhand: Longhand,
    ) -> Option<SpecifiedValue> {
        let ElementOrPseudo { node, pseudo } = subject;
        let element = self.tree.element(node)?;
        if let Some(Cached(kept)) = self.cached(subject, longhand) {
            return kept;
        }
        let uncacheable_reads = self.uncacheable_reads.get();
        let resolve = |it: &Declaration, _| (self.resolve_variables(subject, longhand, it), ());
        let specified = self.winner(subject, &Name::Longhand(longhand), resolve).map(|it| it.0);
        if self.uncacheable_reads.get() == uncacheable_reads
            && !self.has_rules_of_other_trees(node, element)
        {
            let (mut value_cache, root) =
                (self.rules.value_cache().borrow_mut(), self.tree.root(node));
            if value_cache.0.len() >= MAX_ELEMENTS && !value_cache.0.contains_key(&node) {
                return specified;
            }
            let entry = value_cache.0.entry(node).or_insert(Entry { root, values: Vec::new() });
            if !element.attributes.has_been_styled.replace(true) || entry.root != root {
                *entry = Entry { root, values: Vec::new() };
            }
            entry.values.push(((pseudo, longhand), specified.clone()));
        }
        specified
    }
}
