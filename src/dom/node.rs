use compact_str::CompactString;
use html5ever::{LocalName, local_name};

use super::attributes::{Attribute, Attributes};
use crate::protocol::{Internals, Namespace};

#[derive(Debug)]
pub enum NodeData {
    Document,
    /// A fragment or a shadow root.
    Fragment,
    Element(Element),
    /// Most texts and attribute values are short enough to need no allocation of their own.
    Text(CompactString),
    /// Only in parsed pages: the mirror leaves out what no query reads.
    Comment(String),
    /// Its name. Only in parsed pages.
    Doctype(String),
}

#[derive(Debug)]
pub struct Element {
    pub name: LocalName,
    pub namespace: Namespace,
    pub attributes: Attributes,
    pub has_prefix: bool,
    pub is_shadow_host: bool,
    pub(super) has_dash: bool,
    /// Only under browser semantics.
    pub internals: Option<Box<Internals>>,
}

impl Element {
    pub fn new(name: LocalName, namespace: Namespace, attributes: Vec<Attribute>) -> Self {
        Self {
            has_dash: name.contains('-'),
            name,
            namespace,
            attributes: attributes.into(),
            has_prefix: false,
            is_shadow_host: false,
            internals: None,
        }
    }

    /// The local name, in any namespace.
    pub fn tag(&self) -> &str {
        &self.name
    }

    /// The local name of an HTML element, and `""` for any other.
    pub fn html_tag(&self) -> &str {
        if self.namespace == Namespace::Html { &self.name } else { "" }
    }

    /// Quicker than comparing `html_tag`, for tests that a query makes on every element.
    #[inline]
    pub fn is_html(&self, tag: &LocalName) -> bool {
        self.name == *tag && self.namespace == Namespace::Html
    }

    #[inline]
    pub fn is_label(&self) -> bool {
        self.is_html(&local_name!("label"))
    }

    #[inline]
    pub fn has_custom_tag(&self) -> bool {
        self.has_dash && self.namespace == Namespace::Html
    }

    /// `tagName.toLowerCase() === lowercase`.
    pub fn has_tag_name(&self, lowercase: &str) -> bool {
        !self.has_prefix && self.tag().eq_ignore_ascii_case(lowercase)
    }

    /// Whether a script may have given the element properties of its own.
    #[inline]
    pub fn is_custom(&self) -> bool {
        self.has_custom_tag() || self.has("is")
    }

    #[inline]
    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.value_of(name)
    }

    #[inline]
    pub fn has(&self, name: &str) -> bool {
        self.attribute(name).is_some()
    }

    /// An attribute, or else the default that `ElementInternals` gives for it.
    #[inline]
    pub fn attribute_or_default(&self, name: &str) -> Option<&str> {
        self.attribute(name).or_else(|| {
            let defaults = &self.internals.as_ref()?.aria;
            defaults.iter().find(|(key, _)| key == name).map(|(_, value)| &**value)
        })
    }

    pub fn is_form_associated(&self) -> bool {
        self.internals.as_ref().is_some_and(|it| it.is_form_associated)
    }

    pub fn classes(&self) -> impl Iterator<Item = &str> {
        self.attribute("class").unwrap_or_default().split_ascii_whitespace()
    }
}

impl NodeData {
    pub(super) fn heap_bytes(&self) -> usize {
        match self {
            Self::Document | Self::Fragment => 0,
            Self::Text(text) => text.capacity(),
            Self::Comment(text) | Self::Doctype(text) => text.capacity(),
            Self::Element(Element { attributes, .. }) => attributes
                .eager()
                .iter()
                .map(|each| size_of::<Attribute>() + each.value.len())
                .sum(),
        }
    }
}
