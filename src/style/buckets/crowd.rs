//! Tells apart the many selectors of one bucket. Repeats are dropped, and each of the rest is filed
//! under its rarest clue, wherever in the selector that is.

use rustc_hash::{FxHashMap, FxHashSet};
use selectors::parser::Component;
use smallvec::SmallVec;

use super::clues::{Clue, KeyKind, MAX_FRAGMENT_LENGTH, Path, cheapest_clues};
use super::reach::Reach;
use super::{Entries, Target};
use crate::dom::{NodeId, Tree};
use crate::style::keys::{
    Key, attribute_key, keys_of, node_key, position_key, simple_key, value_key,
};
use crate::style::select::PseudoClass;
use crate::style::selector::Dialect;

/// Following a path costs more than trying fewer entries than this.
const MIN_GROUP_SIZE: usize = 8;

pub type MayMatch<'a, 'f> = &'f dyn Fn(&'a Component<Dialect>, NodeId) -> bool;

/// Entries go by their index in the bucket.
pub struct Crowd {
    groups: Vec<Group>,
    /// Those that are candidates for every element.
    rest: Vec<usize>,
}

/// The entries whose clues have one path.
#[derive(Default)]
pub struct Group {
    pub path: Path,
    pub entries: Vec<usize>,
    by_key: FxHashMap<Key, SmallVec<[Member; 1]>>,
    /// By attribute name, a bit for each length of fragment that is sought. Bit 0 is for the whole.
    value_lengths: FxHashMap<Key, u32>,
    has_positions: bool,
}

struct Member {
    entry: usize,
    /// What the element with the key has to match besides.
    tests: Box<[Component<Dialect>]>,
}

impl Crowd {
    pub fn new<'a, T>(all: &[T], entries: &impl Entries<'a, T>) -> Self {
        let mut identities = FxHashSet::default();
        let kept: Vec<_> = (all.iter().enumerate().rev())
            .filter(|(_, entry)| entries.identity(entry).is_none_or(|it| identities.insert(it)))
            .map(|(index, entry)| (index, entries.conditions(entry)))
            .collect();
        let mut counts = FxHashMap::<Key, usize>::default();
        for (_, conditions) in &kept {
            cheapest_clues(conditions, &mut |clue| {
                *counts.entry(clue.key).or_default() += 1;
                0
            });
        }
        let (mut groups, mut rest) = (FxHashMap::<Path, Group>::default(), Vec::new());
        for (index, conditions) in &kept {
            match cheapest_clues(conditions, &mut |clue| counts[&clue.key]) {
                Some((_, clues)) => {
                    for clue in clues {
                        groups.entry(clue.path.clone()).or_default().add(*index, clue);
                    }
                }
                None => rest.push(*index),
            }
        }
        let (groups, small): (Vec<_>, Vec<_>) =
            groups.into_values().partition(|group| group.entries.len() >= MIN_GROUP_SIZE);
        rest.extend(small.into_iter().flat_map(|group| group.entries));
        Self { groups, rest }
    }

    pub fn is_self_contained(&self) -> bool {
        self.groups.iter().all(|group| group.path.is_empty() && !group.has_positions)
    }

    pub fn for_each<'a>(
        &'a self,
        target: Target,
        may_match: MayMatch<'a, '_>,
        mut each: impl FnMut(usize),
    ) {
        self.rest.iter().copied().for_each(&mut each);
        for group in &self.groups {
            Reach { group, tree: target.tree, cache: target.cache, may_match }
                .for_each(target.node, &mut each);
        }
    }
}

impl Group {
    fn add(&mut self, entry: usize, Clue { path, key, kind, compound }: Clue) {
        match kind {
            KeyKind::Simple | KeyKind::Node => {}
            KeyKind::Position => self.has_positions = true,
            KeyKind::WholeValue { attribute } => {
                *self.value_lengths.entry(attribute).or_default() |= 1;
            }
            KeyKind::Fragment { attribute, length } => {
                *self.value_lengths.entry(attribute).or_default() |= 1 << length;
            }
        }
        let is_test = |component: &&Component<Dialect>| match component {
            // The subject is matched in full anyway.
            _ if path.is_empty() => false,
            Component::NonTSPseudoClass(class) => !matches!(class, PseudoClass::HostContext(_)),
            _ => simple_key(component).is_some_and(|(_, own)| own != key),
        };
        let tests = compound.iter().filter(is_test).cloned().collect();
        self.by_key.entry(key).or_default().push(Member { entry, tests });
        self.entries.push(entry);
        self.path = path;
    }

    /// The entries whose clue is this element, perhaps with repeats.
    pub fn for_each_at<'a>(
        &'a self,
        tree: &Tree,
        node: NodeId,
        may_match: MayMatch<'a, '_>,
        each: &mut dyn FnMut(usize),
    ) {
        let Some(element) = tree.element(node) else { return };
        let mut visit = |key| {
            for Member { entry, tests } in self.by_key.get(&key).into_iter().flatten() {
                if tests.iter().all(|component| may_match(component, node)) {
                    each(*entry);
                }
            }
        };
        keys_of(element, true).chain([node_key(node)]).for_each(&mut visit);
        if self.has_positions {
            let at = tree.sibling_position(node);
            let positions =
                [at.from_start, at.from_end, at.of_type_from_start, at.of_type_from_end];
            (0..).zip(positions).for_each(|(way, position)| visit(position_key(way, position)));
        }
        for attribute in element.attributes.iter().take_while(|_| !self.value_lengths.is_empty()) {
            let (name, value) = (attribute_key(&attribute.name), attribute.value.as_bytes());
            let Some(lengths) = self.value_lengths.get(&name) else { continue };
            let fragments = (1..=MAX_FRAGMENT_LENGTH)
                .filter(|length| lengths >> length & 1 == 1)
                .flat_map(|length| value.windows(length));
            let parts = fragments.chain((lengths & 1 == 1).then_some(value));
            let keys = parts.map(|part| value_key(name, part));
            let mut found: SmallVec<[Key; 4]> =
                keys.filter(|key| self.by_key.contains_key(key)).collect();
            found.sort_unstable();
            found.dedup();
            found.into_iter().for_each(&mut visit);
        }
    }
}
