use rustc_hash::FxHashMap;

use super::Scope;
use crate::aria::Aria;
use crate::dom::NodeId;
use crate::protocol::{RoleQuery, State, Value};

fn is_same(actual: &Value, wanted: &Value) -> bool {
    match (actual, wanted) {
        // JSON has no infinities.
        (Value::Number(number), Value::Other { printed, .. }) => {
            number.is_infinite() && number.to_string().replace("inf", "Infinity") == *printed
        }
        (Value::Other { .. }, _) => false,
        _ => actual == wanted,
    }
}

impl RoleQuery {
    pub fn unsupported_state(&self, aria: &Aria) -> Option<State> {
        let role = aria.role_to_match(&self.role);
        let is_supported =
            if aria.is_browser() { State::is_supported_in_browser } else { State::is_supported_by };
        self.states.iter().map(|(state, _)| *state).find(|&state| !is_supported(state, role))
    }

    /// COMPAT: only the first filter given is applied, with all parts of `value` counting as one.
    pub fn applied_states(&self, aria: &Aria) -> impl Iterator<Item = &(State, Value)> {
        let first = self.states.iter().map(|(state, _)| *state).min();
        self.states.iter().filter(move |(state, _)| {
            aria.is_browser()
                || first.is_some_and(|first| *state == first || first.is_part_of_value())
        })
    }

    /// The elements with the role and the states. `value.text` is a matcher, and left to the caller.
    pub fn run(&self, aria: &Aria, scope: &Scope) -> Vec<NodeId> {
        let states: Vec<_> =
            self.applied_states(aria).filter(|it| it.0 != State::ValueText).collect();
        let role = aria.role_to_match(&self.role);
        let mut by_tag = FxHashMap::default();
        scope
            .elements(aria)
            .filter(|&(_, element)| {
                element.has("role")
                    || *by_tag
                        .entry(&element.name)
                        .or_insert_with(|| aria.tag_allows_role(element, role))
            })
            .filter(|&(node, element)| aria.has_role(node, element, role, self.fallbacks))
            .map(|(node, _)| node)
            .inspect(|&node| aria.host.reads.note(node))
            .filter(|&node| {
                states.iter().all(|(state, wanted)| is_same(&aria.state(node, *state), wanted))
            })
            .collect()
    }
}
