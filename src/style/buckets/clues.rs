//! A clue is a key that some element must have for a selector to match, with the path from the
//! selector's subject to that element. In `#tab:checked ~ div`, a preceding sibling has `#tab`.

use selectors::attr::AttrSelectorOperator;
use selectors::parser::{Combinator, Component, NthType};
use smallvec::SmallVec;

use crate::dom::NodeId;
use crate::style::keys::{
    Key, attribute_key, node_key, position_key, simple_key, value_key, whole_value_key,
};
use crate::style::select::{Components, components_of};
use crate::style::selector::{Dialect, Selector};

/// Each `&` stands for its parent's whole list, so nesting can double a selector at every level.
const MAX_COMPOUNDS: usize = 128;
const MAX_STEPS: usize = 4;
/// Of a longer text in `[name*="text"]`, each end is a clue.
pub const MAX_FRAGMENT_LENGTH: usize = 16;
pub const WAYS_TO_COUNT: [NthType; 4] =
    [NthType::Child, NthType::LastChild, NthType::OfType, NthType::LastOfType];

pub struct Conditions<'a> {
    pub selector: Components<'a>,
    pub scope: Option<ScopeCondition<'a>>,
}

/// What the subject or one of its ancestors has to be.
pub enum ScopeCondition<'a> {
    Element(NodeId),
    Matching(&'a [Selector]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Step {
    Parent,
    SelfAndAncestors,
    Previous,
    SelfAndPreceding,
    Next,
    SelfAndFollowing,
    Children,
    SelfAndDescendants,
}

pub type Path = SmallVec<[Step; 8]>;

/// How an element's keys of this kind are listed.
#[derive(Clone, Copy)]
pub enum KeyKind {
    Simple,
    Node,
    Position,
    WholeValue { attribute: Key },
    Fragment { attribute: Key, length: usize },
}

#[derive(Clone)]
pub struct Clue<'a> {
    pub path: Path,
    pub key: Key,
    pub kind: KeyKind,
    /// The compound selector that the key comes from.
    pub compound: Components<'a>,
}

/// One of these holds wherever the selector matches. There are several for `:is(.a, .b)`.
type Alternatives<'a> = SmallVec<[Clue<'a>; 1]>;
/// With the sum of their costs.
type Choice<'a> = Option<(usize, Alternatives<'a>)>;

/// The clues that cost least. `cost` is called once for each clue.
pub fn cheapest_clues<'a>(
    conditions: &Conditions<'a>,
    cost: &mut dyn FnMut(&Clue) -> usize,
) -> Option<(usize, Alternatives<'a>)> {
    let mut search = Search { cost, compounds: 0 };
    let own = search.in_selector(conditions.selector, Path::new());
    let path = Path::from_slice(&[Step::SelfAndAncestors]);
    let of_scope = match conditions.scope {
        None => None,
        Some(ScopeCondition::Element(node)) => Some(search.price(Clue {
            path,
            key: node_key(node),
            kind: KeyKind::Node,
            compound: &[],
        })),
        Some(ScopeCondition::Matching(list)) => search.in_list(list, &path),
    };
    cheaper(own, of_scope)
}

fn cheaper<'a>(first: Choice<'a>, second: Choice<'a>) -> Choice<'a> {
    first.into_iter().chain(second).min_by_key(|choice| choice.0)
}

/// Steps that lead to the same elements or to more are merged, so that selectors share few paths.
fn extend(path: &mut Path, steps: &[Step]) {
    use Step::{Next, Parent, Previous, SelfAndAncestors, SelfAndFollowing, SelfAndPreceding};
    for &step in steps {
        let is_sideways =
            |it: &Step| matches!(it, Previous | SelfAndPreceding | Next | SelfAndFollowing);
        while step == Parent && path.last().is_some_and(is_sideways) {
            path.pop();
        }
        match (path.last(), step) {
            (Some(Parent), Parent) => path.push(SelfAndAncestors),
            (Some(SelfAndAncestors), Parent | SelfAndAncestors)
            | (Some(SelfAndPreceding), Previous | SelfAndPreceding)
            | (Some(SelfAndFollowing), Next | SelfAndFollowing) => {}
            _ => path.push(step),
        }
    }
}

struct Search<'c> {
    cost: &'c mut dyn FnMut(&Clue) -> usize,
    compounds: usize,
}

impl Search<'_> {
    fn price<'a>(&mut self, clue: Clue<'a>) -> (usize, Alternatives<'a>) {
        ((self.cost)(&clue), [clue].into())
    }

    fn in_list<'a>(&mut self, list: &'a [Selector], path: &Path) -> Choice<'a> {
        either(list.iter().map(|it| self.in_selector(components_of(it), path.clone())))
    }

    fn in_selector<'a>(&mut self, mut components: Components<'a>, mut path: Path) -> Choice<'a> {
        let mut best = None;
        loop {
            let end = components.iter().position(Component::is_combinator);
            let (compound, rest) = components.split_at(end.unwrap_or(components.len()));
            best = cheaper(best, self.in_compound(compound, &path));
            let steps: &[_] = match rest.first().and_then(Component::as_combinator) {
                Some(Combinator::Child) => &[Step::Parent],
                Some(Combinator::Descendant) => &[Step::Parent, Step::SelfAndAncestors],
                Some(Combinator::NextSibling) => &[Step::Previous],
                Some(Combinator::LaterSibling) => &[Step::Previous, Step::SelfAndPreceding],
                _ => return best,
            };
            extend(&mut path, steps);
            components = &rest[1..];
        }
    }

    /// The argument of `:has()`, which is read from left to right.
    fn in_relative<'a>(&mut self, selector: &'a Selector, mut path: Path) -> Choice<'a> {
        let (_anchor, mut components) = components_of(selector).split_last()?;
        let mut best = None;
        while let Some((Component::Combinator(combinator), rest)) = components.split_last() {
            let steps: &[_] = match combinator {
                Combinator::Child => &[Step::Children],
                Combinator::Descendant => &[Step::SelfAndDescendants],
                Combinator::NextSibling => &[Step::Next],
                Combinator::LaterSibling => &[Step::Next, Step::SelfAndFollowing],
                _ => break,
            };
            extend(&mut path, steps);
            let start = rest.iter().rposition(Component::is_combinator).map_or(0, |at| at + 1);
            best = cheaper(best, self.in_compound(&rest[start..], &path));
            components = &rest[..start];
        }
        best
    }

    fn in_compound<'a>(&mut self, compound: Components<'a>, path: &Path) -> Choice<'a> {
        self.compounds += 1;
        if self.compounds > MAX_COMPOUNDS || path.len() > MAX_STEPS {
            return None;
        }
        let mut best = None;
        for component in compound {
            for (key, kind) in keys_in(component) {
                best = cheaper(
                    best,
                    Some(self.price(Clue { path: path.clone(), key, kind, compound })),
                );
            }
            let nested = match component {
                Component::Is(list) | Component::Where(list) => self.in_list(list.slice(), path),
                Component::Has(list) => {
                    either(list.iter().map(|it| self.in_relative(&it.selector, path.clone())))
                }
                _ => None,
            };
            best = cheaper(best, nested);
        }
        best
    }
}

/// `None` unless every member of a list has a clue.
fn either<'a>(mut members: impl Iterator<Item = Choice<'a>>) -> Choice<'a> {
    members.try_fold((0, Alternatives::new()), |(total, mut all), member| {
        let (cost, clues) = member?;
        all.extend(clues);
        Some((total + cost, all))
    })
}

fn keys_in(component: &Component<Dialect>) -> SmallVec<[(Key, KeyKind); 3]> {
    let mut keys = SmallVec::new();
    keys.extend(simple_key(component).map(|(_, key)| (key, KeyKind::Simple)));
    match component {
        Component::AttributeInNoNamespace { local_name, operator, value, .. } => {
            let (attribute, value) = (attribute_key(&local_name.0), value.0.as_bytes());
            keys.extend(
                whole_value_key(component).map(|it| (it, KeyKind::WholeValue { attribute })),
            );
            let length = value.len().min(MAX_FRAGMENT_LENGTH);
            if *operator != AttrSelectorOperator::Equal && length > 0 {
                let ends = [&value[..length], &value[value.len() - length..]];
                let kind = KeyKind::Fragment { attribute, length };
                keys.extend(ends.map(|end| (value_key(attribute, end), kind)));
            }
        }
        Component::Nth(nth) if nth.is_function && nth.an_plus_b.0 == 0 => {
            let way = (0..).zip(WAYS_TO_COUNT).find(|(_, way)| *way == nth.ty);
            keys.extend(
                way.map(|(way, _)| (position_key(way, nth.an_plus_b.1), KeyKind::Position)),
            );
        }
        _ => {}
    }
    keys
}
