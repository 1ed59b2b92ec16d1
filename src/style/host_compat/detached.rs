//! Elements outside the document. Hosts match combinators and pseudo-classes there in their own
//! ways, so a value is certain only if no rule can have a say.

use super::Cascade;
use super::element::{Strictness, Subject};
use crate::dom::NodeId;
use crate::protocol::{HostDeclaration, Property};
use crate::style::select::components_of;

impl Cascade<'_> {
    /// For a host that styles such an element as it does any other, which not all do.
    pub fn detached_value(&self, node: NodeId, property: Property) -> Option<&'static str> {
        let sets_it = |HostDeclaration(name, ..): &HostDeclaration| {
            name.eq_ignore_ascii_case(property.name()) || name.eq_ignore_ascii_case("all")
        };
        let mut upwards = std::iter::once(node).chain(self.tree.ancestors(node));
        let is_certain = self.global_fallback.is_none()
            && !self.tree.is_in_shadow_host(node)
            && !upwards.any(|id| self.may_rule_set(id, sets_it));
        is_certain.then(|| self.value_as_in_document(node, property))?
    }

    /// Goes by the tag, id, classes and attributes that a selector wants of the element itself.
    pub(super) fn may_rule_set(
        &self,
        node: NodeId,
        sets_it: impl Fn(&HostDeclaration) -> bool,
    ) -> bool {
        let subject = Subject::new(self.tree, node, Strictness::Lenient);
        let Some((element, subject)) = self.tree.element(node).zip(subject) else { return false };
        self.rules.buckets.all_candidates(element).any(|&(index, position)| {
            let rule = &self.rules.rules[index];
            let components = components_of(&rule.relaxed.members[position].selector);
            let mut own = components.iter().take_while(|it| !it.is_combinator());
            let may_set =
                rule.written.iter().any(&sets_it) && own.all(|it| subject.test(it) != Some(false));
            if may_set && rule.is_unread {
                self.host.ask_for_declarations(index);
                // The pass is thrown away, and goes on to find the other such rules.
                return false;
            }
            may_set
        })
    }
}
