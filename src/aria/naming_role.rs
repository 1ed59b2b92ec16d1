//! What an element's role means for its name.
//!
//! COMPAT: upstream names elements by a role mapping of its own, which differs from the one that
//! `ByRole` matches: `summary` is a button here, and `p` has no role.

use super::Aria;
use crate::dom::{Element, NodeId};
use crate::js_text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NamingRole {
    Button,
    /// Another role that takes its name from its content.
    FromContent,
    /// A combobox or a listbox.
    Chooser,
    Range,
    Textbox,
    Menu,
    /// `none`.
    Presentational,
    /// `presentation`, which upstream also bars from having a name.
    Presentation,
    Unnamed,
    /// A role whose content is not part of an ancestor's name. Upstream has none.
    Container,
    Other,
}

impl NamingRole {
    fn named(role: &str) -> Self {
        match role {
            "button" => Self::Button,
            "cell" | "checkbox" | "columnheader" | "gridcell" | "heading" | "label" | "legend"
            | "link" | "menuitem" | "menuitemcheckbox" | "menuitemradio" | "option" | "radio"
            | "row" | "rowheader" | "switch" | "tab" | "tooltip" | "treeitem" => Self::FromContent,
            "combobox" | "listbox" => Self::Chooser,
            "meter" | "progressbar" | "scrollbar" | "slider" | "spinbutton" => Self::Range,
            "textbox" => Self::Textbox,
            "menu" => Self::Menu,
            "none" => Self::Presentational,
            "presentation" => Self::Presentation,
            "caption" | "code" | "deletion" | "emphasis" | "generic" | "insertion"
            | "paragraph" | "strong" | "subscript" | "superscript" => Self::Unnamed,
            _ => Self::Other,
        }
    }

    pub fn is_control(self) -> bool {
        matches!(self, Self::Button | Self::Chooser | Self::Range | Self::Textbox)
    }
}

impl Aria<'_> {
    /// These keep an element from being presentational.
    fn has_global_aria_attribute(&self, element: &Element) -> bool {
        #[rustfmt::skip]
    const GLOBAL: [&str; 16] = [
        "atomic", "busy", "controls", "current", "describedby", "details", "dropeffect", "flowto",
        "grabbed", "hidden", "keyshortcuts", "label", "labelledby", "live", "owns", "relevant",
    ];
        let mut names =
            element.attributes.eager().iter().filter_map(|each| each.name.strip_prefix("aria-"));
        names.any(|name| {
            GLOBAL.contains(&name)
                || name == "roledescription"
                || (self.options.jest_dom && name == "description")
        })
    }

    pub(super) fn naming_role(&self, node: NodeId, element: &Element) -> NamingRole {
        if self.is_browser() {
            return self.computed_naming_role(node, element);
        }
        let tokens = js_text::trim(element.attribute("role").unwrap_or_default());
        let first = tokens.split(' ').next().unwrap_or_default();
        match if self.options.jest_dom && first == "none" { "presentation" } else { first } {
            "presentation" if self.has_global_aria_attribute(element) => {
                self.native_role(node, element)
            }
            "" => self.native_role(node, element),
            role => NamingRole::named(role),
        }
    }

    fn native_role(&self, node: NodeId, element: &Element) -> NamingRole {
        match element.tag() {
            "button" | "summary" => NamingRole::Button,
            "td" | "th" | "tr" | "option" | "legend" | "h1" | "h2" | "h3" | "h4" | "h5" | "h6" => {
                NamingRole::FromContent
            }
            "a" | "area" | "link" if element.has("href") => NamingRole::FromContent,
            "select" | "datalist" => NamingRole::Chooser,
            "progress" => NamingRole::Range,
            "textarea" => NamingRole::Textbox,
            "img"
                if element.attribute("alt") == Some("")
                    && !self.has_global_aria_attribute(element) =>
            {
                NamingRole::Presentation
            }
            "input" => match self.input_type(node, element) {
                "button" | "image" | "reset" | "submit" => NamingRole::Button,
                "checkbox" | "radio" => NamingRole::FromContent,
                "range" | "number" => NamingRole::Range,
                "email" | "tel" | "text" | "url" | "search" if element.has("list") => {
                    NamingRole::Chooser
                }
                "email" | "tel" | "text" | "url" => NamingRole::Textbox,
                _ => NamingRole::Other,
            },
            _ => NamingRole::Other,
        }
    }
}
