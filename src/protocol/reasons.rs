//! Why the engine came to a verdict. JavaScript words these, and does not work them out again.

use serde::Serialize;

use super::NodeId;

#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct HiddenReason {
    /// The element that `cause` speaks of: the hidden one, or an ancestor.
    pub culprit: NodeId,
    pub cause: HiddenCause,
}

#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum HiddenCause {
    HiddenAttribute,
    /// `hidden="until-found"`, which hides only what is inside.
    HiddenUntilFound,
    AriaHidden,
    /// The `ariaHidden` of its `ElementInternals`.
    AriaHiddenByInternals,
    InertAttribute,
    /// The culprit is a modal dialog, and the element is not inside it.
    OutsideModal,
    /// A popover that is not showing.
    ClosedPopover,
    /// A `dialog` or `details` with no `open` attribute.
    Closed,
    Style {
        source: StyleSource,
    },
    /// A shadow host that has no slot for its child.
    NoSlot,
    /// It does not render that child, as a `video`, a filled `slot`, or an `svg` its `defs`.
    SkipsChild,
    /// It has no parent, and is of a kind that is never rendered.
    NotRendered,
}

/// Where a computed value comes from.
#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct StyleSource {
    /// Such as `display: none !important`.
    pub declaration: String,
    pub origin: StyleOrigin,
}

#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum StyleOrigin {
    Inline,
    /// A presentation attribute of SVG.
    Attribute {
        name: &'static str,
    },
    /// The browser's default sheet.
    Default,
    /// `media` is the innermost media query around the rule.
    Rule {
        selector: String,
        media: Option<String>,
    },
    /// By its index among the last `hostRules` that were sent.
    HostRule {
        index: usize,
    },
    /// The host computed the value, from nothing that the engine can name.
    Unknown,
}

/// Why an element lacks the role that a query asked for.
#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum RoleMismatch {
    /// Its `role` attribute names the role, which counts only on an element with a name.
    WrittenWithoutName,
    /// Its `role` attribute names the role, which counts only inside another.
    WrittenOutsideContainer {
        container: &'static str,
    },
    /// Its `role` attribute is `none`, but it is focusable or has a global ARIA attribute.
    PresentationConflict,
    /// The role is in its `role` attribute, but not first.
    OnlyFallback,
    /// Its tag would give the role, but for its `role` attribute.
    Overridden,
    OtherRole {
        role: String,
    },
    /// An input of a type that has no role.
    InputType {
        r#type: String,
    },
    LinkWithoutHref,
    /// A `form` or a `section` with no name.
    UnnamedLandmark,
    /// As `UnnamedLandmark`, but named by a `title`, which only a browser counts.
    LandmarkNamedByTitle,
    /// An `svg` with no `role`, to which only a browser gives one.
    SvgWithoutRole,
    /// Its `ElementInternals` give it the role, which only a browser counts.
    SetByInternals,
    /// An image with an empty `alt`.
    Decorative,
    NoRole,
}

#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct NameOrigin {
    /// The step of the name computation that gave the result, even an empty one.
    pub source: Option<NameSource>,
    /// `null` if the name is not empty.
    pub why_empty: Option<EmptyName>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum NameSource {
    AriaLabelledby,
    AriaLabel,
    /// `label` elements.
    Label,
    /// A caption, a button's value, an `alt` or an SVG title.
    Markup,
    Content,
    /// A `title` or a placeholder.
    Tooltip,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum EmptyName {
    Hidden,
    /// Its role may not have a name.
    Prohibited,
    /// A browser names a row from its content only in a grid.
    RowOutsideGrid,
    /// It has text inside, but its role takes no name from content.
    ContentNotUsed,
    /// All the text inside it is hidden.
    HiddenContent,
    /// Its `aria-labelledby` names no element.
    UnknownLabelId,
    NoText,
}

/// Why a `label` element labels no control, or does not count for the one that it labels.
#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum LabelFault {
    /// It has no `for`, and no control inside it.
    NoTarget,
    /// No element has the id in its `for`.
    UnknownId,
    NotLabelable {
        target: NodeId,
    },
    /// A control has that id, but so does an earlier element.
    RepeatedId {
        first: NodeId,
        control: NodeId,
    },
    /// The control's `aria-labelledby` names other elements.
    Overridden {
        control: NodeId,
    },
    /// The control's `aria-labelledby` names no element. Upstream's `ByLabelText` stops there.
    UnknownLabelId {
        control: NodeId,
    },
    /// A form-associated custom element, which only a browser ties to its label.
    FormAssociated {
        control: NodeId,
    },
}
