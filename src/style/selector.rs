//! The types that the `selectors` crate needs from us.

use std::borrow::Borrow;
use std::fmt;
use std::hash::BuildHasher;

use cssparser::ToCss;
use precomputed_hash::PrecomputedHash;
use rustc_hash::FxBuildHasher;
use selectors::parser::{self, SelectorParseErrorKind};

use super::select::{Pseudo, PseudoClass};

pub type Selector = parser::Selector<Dialect>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dialect;

impl selectors::SelectorImpl for Dialect {
    type ExtraMatchingData<'a> = ();
    type AttrValue = Name;
    type Identifier = Name;
    type LocalName = Name;
    type NamespaceUrl = Name;
    type NamespacePrefix = Name;
    type BorrowedNamespaceUrl = str;
    type BorrowedLocalName = str;
    type NonTSPseudoClass = PseudoClass;
    type PseudoElement = Pseudo;
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Name(pub Box<str>);

impl From<&str> for Name {
    fn from(text: &str) -> Self {
        Self(text.into())
    }
}

impl AsRef<str> for Name {
    fn as_ref(&self) -> &str {
        &self.0
    }
}

impl Borrow<str> for Name {
    fn borrow(&self) -> &str {
        &self.0
    }
}

impl ToCss for Name {
    fn to_css<W: fmt::Write>(&self, out: &mut W) -> fmt::Result {
        cssparser::serialize_identifier(&self.0, out)
    }
}

impl PrecomputedHash for Name {
    fn precomputed_hash(&self) -> u32 {
        (FxBuildHasher.hash_one(&self.0) >> 32) as u32
    }
}

/// The selectors that every host knows: no states, no pseudo-elements, no `:is()`.
struct BasicSelectorParser;

impl parser::Parser<'_> for BasicSelectorParser {
    type Impl = Dialect;
    type Error = SelectorParseErrorKind;
}

pub fn parse_selector(text: &str) -> Option<Selector> {
    cssparser::Parser::new(text)
        .parse_entirely(|input| Selector::parse(&BasicSelectorParser, input))
        .ok()
}
