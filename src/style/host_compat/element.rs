//! Lets the `selectors` crate match the portable cascade's selectors against the arena.

use std::fmt;
use std::iter::successors;

use selectors::OpaqueElement;
use selectors::attr::{
    AttrSelectorOperation, CaseSensitivity, NamespaceConstraint, ParsedAttrSelectorOperation,
};
use selectors::bloom::BloomFilter;
use selectors::context::{
    MatchingContext, MatchingForInvalidation, MatchingMode, NeedsSelectorFlags, QuirksMode,
    SelectorCaches,
};
use selectors::matching::{ElementSelectorFlags, matches_selector};
use selectors::parser::Component;

use crate::dom::{Element, Namespace, NodeData, NodeId, Tree};
use crate::style::keys::may_have_class;
use crate::style::select::{Pseudo, PseudoClass};
use crate::style::selector::{Dialect, Name, Selector};

/// Hosts disagree about where case matters, so a match is bracketed between two readings.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Strictness {
    /// Matches only what every host matches.
    Strict,
    /// Matches whatever any host matches.
    Lenient,
}

#[derive(Clone, Copy)]
pub struct Subject<'a> {
    tree: &'a Tree,
    id: NodeId,
    element: &'a Element,
    strictness: Strictness,
}

impl<'a> Subject<'a> {
    pub fn new(tree: &'a Tree, id: NodeId, strictness: Strictness) -> Option<Self> {
        Some(Self { tree, id, element: tree.element(id)?, strictness })
    }

    pub fn matches(self, selector: &Selector, caches: &mut SelectorCaches) -> bool {
        let mut context = MatchingContext::new(
            MatchingMode::Normal,
            None,
            caches,
            QuirksMode::NoQuirks,
            NeedsSelectorFlags::No,
            MatchingForInvalidation::No,
        );
        matches_selector(selector, 0, None, self, &mut context)
    }

    /// Decides the simple selectors that hosts read in more than one way, for our own matcher.
    pub fn test(self, component: &Component<Dialect>) -> Option<bool> {
        use selectors::Element as _;
        let case = self.case();
        let has =
            |name: &Name, operation| self.attr_matches(&NamespaceConstraint::Any, name, &operation);
        let with_value = |operator, value| AttrSelectorOperation::WithValue {
            operator,
            case_sensitivity: case,
            value,
        };
        let is_html = self.is_html_element_in_html_document();
        let name = |written, lower| if is_html { lower } else { written };
        Some(match component {
            Component::LocalName(tag) => self.has_local_name(&name(&tag.name, &tag.lower_name).0),
            Component::ID(id) => self.has_id(id, case),
            Component::Class(class) => self.has_class(class, case),
            Component::AttributeInNoNamespaceExists { local_name, local_name_lower } => {
                has(name(local_name, local_name_lower), AttrSelectorOperation::Exists)
            }
            Component::AttributeInNoNamespace { local_name, operator, value, .. } => {
                has(local_name, with_value(*operator, value))
            }
            Component::AttributeOther(other) => has(
                name(&other.local_name, &other.local_name_lower),
                match &other.operation {
                    ParsedAttrSelectorOperation::Exists => AttrSelectorOperation::Exists,
                    ParsedAttrSelectorOperation::WithValue { operator, value, .. } => {
                        with_value(*operator, value)
                    }
                },
            ),
            _ => return None,
        })
    }

    fn first_element(self, nodes: impl IntoIterator<Item = NodeId>) -> Option<Self> {
        nodes.into_iter().find_map(|id| Self::new(self.tree, id, self.strictness))
    }

    fn sibling(self, step: fn(&Tree, NodeId) -> Option<NodeId>) -> Option<Self> {
        self.first_element(successors(step(self.tree, self.id), |&id| step(self.tree, id)))
    }

    fn case(self) -> CaseSensitivity {
        match self.strictness {
            Strictness::Strict => CaseSensitivity::CaseSensitive,
            Strictness::Lenient => CaseSensitivity::AsciiCaseInsensitive,
        }
    }

    fn same(self, left: &str, right: &str) -> bool {
        self.case().eq(left.as_bytes(), right.as_bytes())
    }
}

impl fmt::Debug for Subject<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.element.fmt(f)
    }
}

impl selectors::Element for Subject<'_> {
    type Impl = Dialect;

    fn opaque(&self) -> OpaqueElement {
        OpaqueElement::new(self.element)
    }

    fn parent_element(&self) -> Option<Self> {
        self.first_element(self.tree.parent(self.id))
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        self.sibling(Tree::previous_sibling)
    }

    fn next_sibling_element(&self) -> Option<Self> {
        self.sibling(Tree::next_sibling)
    }

    fn first_element_child(&self) -> Option<Self> {
        self.first_element(self.tree.children(self.id))
    }

    fn is_html_element_in_html_document(&self) -> bool {
        self.element.namespace == Namespace::Html
    }

    fn has_local_name(&self, name: &str) -> bool {
        self.same(self.element.tag(), name)
            && (self.strictness == Strictness::Lenient || !self.element.has_prefix)
    }

    fn has_namespace(&self, _: &str) -> bool {
        false
    }

    fn is_same_type(&self, other: &Self) -> bool {
        self.element.name == other.element.name && self.element.namespace == other.element.namespace
    }

    fn attr_matches(
        &self,
        _: &NamespaceConstraint<&Name>,
        name: &Name,
        operation: &AttrSelectorOperation<&Name>,
    ) -> bool {
        let mut named =
            self.element.attributes.iter().filter(|each| self.same(&each.name, &name.0));
        named.any(|attribute| match operation {
            AttrSelectorOperation::Exists => true,
            AttrSelectorOperation::WithValue { operator, value, .. } => {
                operator.eval_str(&attribute.value, &value.0, self.case())
            }
        })
    }

    fn has_id(&self, id: &Name, _: CaseSensitivity) -> bool {
        self.element.attribute("id").is_some_and(|own| self.same(own, &id.0))
    }

    fn has_class(&self, name: &Name, _: CaseSensitivity) -> bool {
        let list = self.element.attribute("class").unwrap_or_default();
        // Hosts split a class list at different kinds of white space.
        let is_plainly_listed =
            || list.as_bytes().split(|&it| it == b' ').any(|it| it == name.0.as_bytes());
        match self.strictness {
            Strictness::Strict => is_plainly_listed(),
            Strictness::Lenient => {
                may_have_class(self.element, &name.0)
                    && (is_plainly_listed()
                        || list.split(crate::js_text::is_space).any(|it| self.same(it, &name.0)))
            }
        }
    }

    fn is_empty(&self) -> bool {
        self.tree.children(self.id).all(|child| {
            self.tree.element(child).is_none() && self.tree.text(child).is_none_or(str::is_empty)
        })
    }

    fn is_root(&self) -> bool {
        self.tree.parent(self.id).is_some_and(|id| matches!(self.tree.data(id), NodeData::Document))
    }

    fn match_non_ts_pseudo_class(&self, _: &PseudoClass, _: &mut MatchingContext<Dialect>) -> bool {
        false
    }

    fn match_pseudo_element(&self, _: &Pseudo, _: &mut MatchingContext<Dialect>) -> bool {
        false
    }

    fn parent_node_is_shadow_root(&self) -> bool {
        false
    }

    fn containing_shadow_host(&self) -> Option<Self> {
        None
    }

    fn is_pseudo_element(&self) -> bool {
        false
    }

    fn apply_selector_flags(&self, _: ElementSelectorFlags) {}

    fn is_link(&self) -> bool {
        false
    }

    fn is_html_slot_element(&self) -> bool {
        false
    }

    fn has_custom_state(&self, _: &Name) -> bool {
        false
    }

    fn imported_part(&self, _: &Name) -> Option<Name> {
        None
    }

    fn is_part(&self, _: &Name) -> bool {
        false
    }

    fn add_element_unique_hashes(&self, _: &mut BloomFilter) -> bool {
        false
    }
}
