//! The types that the `selectors` crate needs from us.

use std::borrow::Borrow;
use std::fmt;
use std::hash::BuildHasher;

use cssparser::ToCss;
use precomputed_hash::PrecomputedHash;
use rustc_hash::FxBuildHasher;
use selectors::parser::{self, SelectorParseErrorKind};

pub type Selector = parser::Selector<Dialect>;

#[derive(Clone, Debug)]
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
    type NonTSPseudoClass = Unsupported;
    type PseudoElement = Unsupported;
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

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Unsupported {}

impl ToCss for Unsupported {
    fn to_css<W: fmt::Write>(&self, _: &mut W) -> fmt::Result {
        match *self {}
    }
}

impl parser::NonTSPseudoClass for Unsupported {
    fn is_active_or_hover(&self) -> bool {
        match *self {}
    }

    fn is_user_action_state(&self) -> bool {
        match *self {}
    }
}

impl parser::PseudoElement for Unsupported {}

struct Grammar;

impl parser::Parser<'_> for Grammar {
    type Impl = Dialect;
    type Error = SelectorParseErrorKind;
}

pub fn parse_selector(text: &str) -> Option<Selector> {
    cssparser::Parser::new(text).parse_entirely(|input| Selector::parse(&Grammar, input)).ok()
}
