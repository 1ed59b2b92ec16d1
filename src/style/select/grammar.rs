//! Which pseudo-classes and pseudo-elements exist. One that does not makes its whole rule invalid,
//! so the lists follow Chromium: `:-moz-focusring` drops a rule and `::-webkit-anything` does not.

use std::fmt;

use cssparser::{ParseError, Parser, ToCss, match_ignore_ascii_case};
use selectors::parser::{self, ParseRelative, SelectorParseErrorKind};

use crate::style::PseudoElement;
use crate::style::selector::{Dialect, Name, Selector};

pub type Selectors = selectors::SelectorList<Dialect>;
type Parsed<T> = Result<T, ParseError<SelectorParseErrorKind>>;

/// Blocks and parentheses deeper than this are invalid, which bounds every parser's recursion.
const MAX_NESTING_DEPTH: u8 = 32;

pub fn css_parser(text: &str) -> Parser<'_> {
    let mut parser = Parser::new(text);
    parser.set_nested_block_limit(MAX_NESTING_DEPTH);
    parser
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PseudoClass {
    Checked,
    Default,
    Defined,
    Dir(Name),
    Disabled,
    Enabled,
    Focus,
    FocusWithin,
    HostContext(Selector),
    Hover,
    InRange,
    Indeterminate,
    Invalid,
    Lang(Vec<Name>),
    Link,
    Modal,
    /// A state that needs a real user or a real screen, such as `:active`.
    Never,
    Open,
    Optional,
    OutOfRange,
    PlaceholderShown,
    PopoverOpen,
    ReadOnly,
    ReadWrite,
    Required,
    State(Name),
    Target,
    Valid,
}

/// `None` for a pseudo-element that adds no text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pseudo(pub Option<PseudoElement>);

#[rustfmt::skip]
const NEVER_MATCHING: &[&str] = &[
    "active", "visited", "autofill", "-webkit-autofill", "fullscreen",
    "-webkit-full-screen", "-webkit-full-screen-ancestor", "-webkit-full-page-media",
    "-webkit-drag", "picture-in-picture", "user-valid", "user-invalid", "current", "past", "future",
    "active-view-transition", "target-current", "xr-overlay", "window-inactive", "horizontal",
    "vertical", "decrement", "increment", "start", "end", "double-button", "single-button",
    "no-button", "corner-present",
];

#[rustfmt::skip]
const OTHER_PSEUDO_ELEMENTS: &[&str] = &[
    "first-line", "first-letter", "selection", "placeholder", "backdrop", "file-selector-button",
    "cue", "details-content", "grammar-error", "spelling-error", "target-text", "search-text",
    "view-transition", "view-transition-group", "view-transition-image-pair", "view-transition-old",
    "view-transition-new", "highlight", "picker", "picker-icon", "checkmark", "column",
    "scroll-marker", "scroll-marker-group", "scroll-button",
];

fn unsupported<T>() -> Parsed<T> {
    Err(ParseError::custom(SelectorParseErrorKind::UnsupportedPseudoClassOrElement))
}

fn is_among(names: &[&str], name: &str) -> bool {
    names.iter().any(|known| known.eq_ignore_ascii_case(name))
}

/// Holds what a sheet's `@namespace` rules declared.
#[derive(Default)]
pub struct SelectorParser {
    /// The default namespace has the empty prefix.
    pub namespaces: Vec<(Name, Name)>,
}

impl SelectorParser {
    pub fn parse_list(&self, text: &str, relative: ParseRelative) -> Option<Selectors> {
        css_parser(text).parse_entirely(|input| Selectors::parse(self, input, relative)).ok()
    }
}

impl<'i> parser::Parser<'i> for SelectorParser {
    type Impl = Dialect;
    type Error = SelectorParseErrorKind;

    fn parse_slotted(&self) -> bool {
        true
    }

    fn parse_part(&self) -> bool {
        true
    }

    fn parse_nth_child_of(&self) -> bool {
        true
    }

    fn parse_is_and_where(&self) -> bool {
        true
    }

    fn parse_has(&self) -> bool {
        true
    }

    fn parse_parent_selector(&self) -> bool {
        true
    }

    fn parse_host(&self) -> bool {
        true
    }

    fn is_is_alias(&self, name: &str) -> bool {
        name.eq_ignore_ascii_case("-webkit-any")
    }

    fn parse_non_ts_pseudo_class(&self, name: &str) -> Parsed<PseudoClass> {
        Ok(match_ignore_ascii_case! { name,
            "checked" => PseudoClass::Checked,
            "default" => PseudoClass::Default,
            "defined" => PseudoClass::Defined,
            "disabled" => PseudoClass::Disabled,
            "enabled" => PseudoClass::Enabled,
            "focus" | "focus-visible" => PseudoClass::Focus,
            "focus-within" => PseudoClass::FocusWithin,
            "hover" => PseudoClass::Hover,
            "in-range" => PseudoClass::InRange,
            "indeterminate" => PseudoClass::Indeterminate,
            "invalid" => PseudoClass::Invalid,
            "link" | "any-link" | "-webkit-any-link" => PseudoClass::Link,
            "modal" => PseudoClass::Modal,
            "open" => PseudoClass::Open,
            "optional" => PseudoClass::Optional,
            "out-of-range" => PseudoClass::OutOfRange,
            "placeholder-shown" => PseudoClass::PlaceholderShown,
            "popover-open" => PseudoClass::PopoverOpen,
            "read-only" => PseudoClass::ReadOnly,
            "read-write" => PseudoClass::ReadWrite,
            "required" => PseudoClass::Required,
            "target" => PseudoClass::Target,
            "valid" => PseudoClass::Valid,
            _ => if is_among(NEVER_MATCHING, name) { PseudoClass::Never } else { return unsupported() },
        })
    }

    fn parse_non_ts_functional_pseudo_class(
        &self,
        name: &str,
        input: &mut Parser<'i>,
        _: bool,
    ) -> Parsed<PseudoClass> {
        Ok(match_ignore_ascii_case! { name,
            "dir" => PseudoClass::Dir(Name::from(&**input.expect_ident()?)),
            "lang" => PseudoClass::Lang(input.parse_comma_separated(|input| -> Parsed<_> {
                Ok(Name::from(&**input.expect_ident_or_string()?))
            })?),
            "host-context" => PseudoClass::HostContext(Selector::parse(self, input)?),
            "state" => PseudoClass::State(Name::from(&**input.expect_ident()?)),
            "active-view-transition-type" => {
                input.expect_ident()?;
                PseudoClass::Never
            },
            _ => return unsupported(),
        })
    }

    fn parse_pseudo_element(&self, name: &str) -> Parsed<Pseudo> {
        let is_webkit = name.get(..8).is_some_and(|it| it.eq_ignore_ascii_case("-webkit-"));
        Ok(Pseudo(match_ignore_ascii_case! { name,
            "before" => Some(PseudoElement::Before),
            "after" => Some(PseudoElement::After),
            "marker" => Some(PseudoElement::Marker),
            _ => if is_webkit || is_among(OTHER_PSEUDO_ELEMENTS, name) {
                None
            } else {
                return unsupported();
            },
        }))
    }

    fn parse_functional_pseudo_element(
        &self,
        name: &str,
        input: &mut Parser<'i>,
    ) -> Parsed<Pseudo> {
        while input.next().is_ok() {}
        if is_among(OTHER_PSEUDO_ELEMENTS, name) { Ok(Pseudo(None)) } else { unsupported() }
    }

    fn default_namespace(&self) -> Option<Name> {
        self.namespace_for_prefix(&Name::default())
    }

    fn namespace_for_prefix(&self, prefix: &Name) -> Option<Name> {
        self.namespaces.iter().rfind(|(known, _)| known == prefix).map(|(_, url)| url.clone())
    }
}

// The crate prints a selector only for `Debug`: rules keep their own text.
impl ToCss for PseudoClass {
    fn to_css<W: fmt::Write>(&self, out: &mut W) -> fmt::Result {
        write!(out, ":{self:?}")
    }
}

impl ToCss for Pseudo {
    fn to_css<W: fmt::Write>(&self, out: &mut W) -> fmt::Result {
        write!(out, "::{:?}", self.0)
    }
}

impl parser::NonTSPseudoClass for PseudoClass {
    fn is_active_or_hover(&self) -> bool {
        matches!(self, Self::Never | Self::Hover)
    }

    fn is_user_action_state(&self) -> bool {
        matches!(self, Self::Never | Self::Hover | Self::State(_) | Self::Focus | Self::FocusWithin)
    }
}

impl parser::PseudoElement for Pseudo {
    fn accepts_state_pseudo_classes(&self) -> bool {
        self.0.is_none()
    }

    fn valid_after_slotted(&self) -> bool {
        true
    }

    fn valid_after_before_or_after(&self) -> bool {
        self.0 == Some(PseudoElement::Marker)
    }

    fn is_before_or_after(&self) -> bool {
        matches!(self.0, Some(PseudoElement::Before | PseudoElement::After))
    }
}
