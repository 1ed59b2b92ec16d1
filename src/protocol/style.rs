//! The host's sheets, as each of the two cascades takes them.

use serde::{Deserialize, Serialize};

use super::NodeId;

/// The properties that the host-compatible cascade computes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Property {
    Display,
    Visibility,
    Opacity,
    PointerEvents,
    Position,
    Float,
}

impl Property {
    pub const ALL: [Self; 6] = [
        Self::Display,
        Self::Visibility,
        Self::Opacity,
        Self::PointerEvents,
        Self::Position,
        Self::Float,
    ];
}

/// The properties that the spec cascade reads from a sheet, shorthands included.
#[rustfmt::skip]
pub const SPEC_PROPERTIES: [&str; 20] = [
    "all", "display", "visibility", "content-visibility", "interactivity", "opacity",
    "pointer-events", "position", "float", "text-transform", "content", "counter-reset",
    "counter-increment", "counter-set", "quotes", "list-style", "list-style-type", "container",
    "container-type", "container-name",
];

/// By the first word of a property, the family of those that can set each other. Libraries for
/// pop-ups and transitions read these, often of every ancestor.
#[rustfmt::skip]
pub const POPUP_FAMILIES: [(&str, &str); 15] = [
    ("position", "position"), ("overflow", "overflow"), ("transform", "transform"),
    ("translate", "translate"), ("scale", "scale"), ("rotate", "rotate"),
    ("perspective", "perspective"), ("contain", "contain"), ("container", "container"),
    ("will", "will-change"), ("filter", "filter"), ("backdrop", "backdrop-filter"),
    ("animation", "animation"), ("transition", "transition"), ("z", "z-index"),
];

/// As `POPUP_FAMILIES`. Most rules set one of these, so they are sent only once one is read.
#[rustfmt::skip]
pub const BOX_FAMILIES: [(&str, &str); 14] = [
    ("margin", "margin"), ("padding", "padding"), ("border", "border"), ("box", "box"),
    ("width", "width"), ("height", "height"), ("min", "min"), ("max", "max"),
    ("inset", "inset"), ("top", "inset"), ("right", "inset"), ("bottom", "inset"), ("left", "inset"),
    ("direction", "direction"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum PseudoElement {
    Before,
    After,
    Marker,
}

/// Name, value, and whether it is important.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct HostDeclaration(pub String, pub String, pub bool);

/// A rule of the host's CSSOM that may set a property that the engine tracks.
#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[cfg_attr(test, ts(optional_fields))]
pub struct HostRule {
    pub selector: String,
    /// The selectors of the rules that it is nested in, outermost first. `@scope` counts as `*`.
    pub parents: Option<Vec<String>>,
    /// Inside `@media`, `@layer` or the like, or in a sheet that some hosts leave out.
    pub conditional: bool,
    /// Left out until a request needs them, where a host is slow to give them.
    pub declarations: Option<Vec<HostDeclaration>>,
}

/// What the rules that match an element declare for one family of properties, in their order.
#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct LayoutDeclarations {
    pub family: &'static str,
    /// `null` if the value depends on more than those and the tag.
    pub declarations: Option<Vec<HostDeclaration>>,
}

/// All the sheets of a page, adopted ones in their order. A sheet comes in parts, so that one
/// inserted rule does not have the others parsed again.
#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct SheetUpdate {
    /// The parts that the last update did not use, each with a number that names it from now on.
    pub texts: Vec<(u32, String)>,
    pub sheets: Vec<SheetSource>,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct SheetSource {
    /// The element that brought the sheet, or the document or shadow root that adopted it.
    pub owner: NodeId,
    pub media: String,
    pub parts: Vec<u32>,
}

/// The rules of a list that may matter to the host-compatible cascade, going by the sheet's text.
#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct RelevantRules {
    /// How many rules the list has in all.
    pub count: usize,
    /// Each index, with the same for the rules inside it if it is a group such as `@media`.
    pub rules: Vec<(usize, Option<RelevantRules>)>,
}

/// What comes before the block of one of the host's rules, and whether a script has changed it.
#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct HostRuleHead(pub String, pub bool);

/// One outermost rule of a sheet's text.
#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct RuleText {
    pub text: String,
    /// The index of the host's rule for it, if the host kept one.
    pub host_rule: Option<usize>,
    /// Every host parses such a rule and keeps it.
    pub is_plain: bool,
    /// It has nesting or a newer at-rule. The parsers of older hosts can misread those, and the
    /// rules around them too.
    pub is_modern: bool,
}

/// What one declaration block of a host's rule says now.
#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct HostStyle {
    /// The host keeps values as they were written, and does not print them in its own way.
    pub is_verbatim: bool,
    /// `display` and `visibility` if they are set. If verbatim, all that the spec cascade reads.
    pub values: Vec<(String, String)>,
}
