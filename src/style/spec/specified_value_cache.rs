//! Specified values that outlast a request: those that follow from the sheets and from the
//! element's own tag and attributes. No edit elsewhere in the tree can change one.

use rustc_hash::FxHashMap;
use selectors::parser::Component;

use super::cascade::{Cascade, Subject};
use super::declaration::{Declaration, Name, Specified};
use super::property::Longhand;
use crate::dom::NodeId;
use crate::style::PseudoElement;
use crate::style::select::{Parts, parts};

/// Dropped with the index of the rules.
#[derive(Default)]
pub struct SpecifiedValueCache(FxHashMap<NodeId, Entry>);

type Key = (Option<PseudoElement>, Longhand);

/// An answer of `Cascade::specified`.
pub(super) struct Cached(pub Option<Specified>);

struct Entry {
    /// It decides which sheets apply.
    root: NodeId,
    values: Vec<(Key, Option<Specified>)>,
}

impl SpecifiedValueCache {
    pub fn bytes(&self) -> usize {
        let values: usize = self.0.values().map(|entry| entry.values.capacity()).sum();
        self.0.capacity() * size_of::<(NodeId, Entry)>() + values * size_of::<(Key, Specified)>()
    }
}

/// Each `&` stands for its parent's whole list, so nesting can double a selector at every level.
const MAX_PARTS: usize = 128;

/// Whether a selector surely reads only its own element's tag and attributes.
pub fn is_self_contained(selector: Parts) -> bool {
    reads_only_itself(selector, &mut 0)
}

fn reads_only_itself(selector: Parts, visited: &mut usize) -> bool {
    selector.iter().all(|part| {
        *visited += 1;
        match part {
            _ if *visited > MAX_PARTS => false,
            Component::Is(list) | Component::Where(list) | Component::Negation(list) => {
                list.slice().iter().all(|it| reads_only_itself(parts(it), visited))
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
    /// Keeps the values that are being worked out from outlasting the request.
    pub(super) fn note_dependency(&self) {
        self.dependencies.set(self.dependencies.get() + 1);
    }

    /// What `specified` would give, if that is known with no work.
    pub(super) fn cached(&self, subject: Subject, longhand: Longhand) -> Option<Cached> {
        let Subject { node, pseudo } = subject;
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
    pub(super) fn specified(&self, subject: Subject, longhand: Longhand) -> Option<Specified> {
        let Subject { node, pseudo } = subject;
        let element = self.tree.element(node)?;
        if let Some(Cached(kept)) = self.cached(subject, longhand) {
            return kept;
        }
        let dependencies = self.dependencies.get();
        let settle = |it: &Declaration, _| (self.settle(subject, longhand, it), ());
        let specified = self.winner(subject, &Name::Longhand(longhand), settle).map(|it| it.0);
        if self.dependencies.get() == dependencies && !self.has_rules_of_other_trees(node, element)
        {
            let (mut value_cache, root) =
                (self.rules.value_cache().borrow_mut(), self.tree.root(node));
            let entry = value_cache.0.entry(node).or_insert(Entry { root, values: Vec::new() });
            if !element.attributes.has_been_styled.replace(true) || entry.root != root {
                *entry = Entry { root, values: Vec::new() };
            }
            entry.values.push(((pseudo, longhand), specified.clone()));
        }
        specified
    }
}
