//! The computed role: <https://w3c.github.io/aria/#document-handling_author-errors_roles>,
//! <https://w3c.github.io/html-aam/#html-element-role-mappings> and
//! <https://w3c.github.io/svg-aam/#mapping_role_table>.

use super::super::Aria;
use super::super::naming_role::NamingRole;
use super::filled;
use super::role_names::{canonical_role, naming_of};
use crate::dom::{Element, Namespace, NodeId};

type Role = Option<&'static str>;

/// What an element needs for a role in its `role` attribute to count.
pub enum RoleCondition {
    Name,
    /// The usual one of the roles that it may be inside.
    Container(&'static str),
}

fn written_roles(element: &Element) -> impl Iterator<Item = &'static str> {
    let tokens = element.attribute_or_default("role").unwrap_or_default().split_ascii_whitespace();
    tokens.filter_map(canonical_role)
}

/// The first role that the author gave, whether or not it is allowed there.
pub(super) fn written_role(element: &Element) -> Role {
    written_roles(element).next()
}

/// Rules out table parts and SVG, which are many and whose roles take a walk to find.
pub fn could_have_role(element: &Element, role: &str) -> bool {
    let is_possible = match (element.namespace, element.tag()) {
        (Namespace::Html, "tr") => matches!(role, "row" | "generic"),
        (Namespace::Html, "td" | "th") => {
            matches!(role, "cell" | "gridcell" | "columnheader" | "rowheader" | "generic")
        }
        (Namespace::Svg, _) => {
            matches!(role, "link" | "img" | "group" | "generic") || role.starts_with("graphics-")
        }
        _ => true,
    };
    is_possible || element.has("role")
}

fn has_global_attribute(element: &Element) -> bool {
    #[rustfmt::skip]
    const GLOBAL: [&str; 18] = [
        "atomic", "braillelabel", "brailleroledescription", "busy", "controls", "current",
        "describedby", "description", "details", "flowto", "keyshortcuts", "label", "labeledby",
        "labelledby", "live", "owns", "relevant", "roledescription",
    ];
    let mut names = element.attributes.iter().filter_map(|each| each.name.strip_prefix("aria-"));
    names.any(|name| GLOBAL.contains(&name))
}

/// The roles that do not depend on attributes or context.
fn fixed_role(tag: &str) -> Role {
    Some(match tag {
        "address" | "details" | "fieldset" | "hgroup" | "optgroup" => "group",
        "article" => "article",
        "blockquote" => "blockquote",
        "button" => "button",
        "caption" | "figcaption" => "caption",
        "code" => "code",
        "datalist" => "listbox",
        "dd" => "definition",
        "del" | "s" => "deletion",
        "dfn" | "dt" => "term",
        "dialog" => "dialog",
        "em" => "emphasis",
        "figure" => "figure",
        "form" => "form",
        "h1" | "h2" | "h3" | "h4" | "h5" | "h6" => "heading",
        "hr" => "separator",
        "ins" => "insertion",
        "main" => "main",
        "mark" => "mark",
        "menu" | "ol" | "ul" => "list",
        "meter" => "meter",
        "nav" => "navigation",
        "option" => "option",
        "output" => "status",
        "p" => "paragraph",
        "progress" => "progressbar",
        "search" => "search",
        "strong" => "strong",
        "sub" => "subscript",
        "sup" => "superscript",
        "table" => "table",
        "textarea" => "textbox",
        "time" => "time",
        "abbr" | "audio" | "base" | "br" | "canvas" | "col" | "colgroup" | "dl" | "embed"
        | "head" | "html" | "iframe" | "label" | "legend" | "link" | "map" | "meta"
        | "noscript" | "object" | "rp" | "rt" | "ruby" | "script" | "slot" | "source" | "style"
        | "summary" | "template" | "title" | "track" | "video" | "wbr" => return None,
        _ => "generic",
    })
}

impl Aria<'_> {
    /// `None` for an element to which the specifications give no role.
    pub(in crate::aria) fn computed_role(&self, node: NodeId, element: &Element) -> Role {
        match written_roles(element)
            .find(|role| self.unmet_condition(node, element, role).is_none())
        {
            Some("none") if self.has_presentation_conflict(node, element) => {
                self.implicit_role(node, element)
            }
            Some(role) => Some(role),
            None => self.implicit_role(node, element),
        }
    }

    /// The role that the markup gives.
    pub(in crate::aria) fn implicit_role(&self, node: NodeId, element: &Element) -> Role {
        match element.namespace {
            Namespace::Html => match self.html_role(node, element) {
                // <https://w3c.github.io/html-aam/#att-popover>
                Some("generic") if element.has("popover") => Some("group"),
                role => role,
            },
            Namespace::Svg => self.svg_role(node, element),
            Namespace::MathMl => (element.tag() == "math").then_some("math"),
            Namespace::Other => Some("generic"),
        }
    }

    pub(in crate::aria) fn computed_naming_role(
        &self,
        node: NodeId,
        element: &Element,
    ) -> NamingRole {
        match (self.computed_role(node, element), element.html_tag()) {
            (None, "summary") if self.is_summary(node) => NamingRole::Button,
            (None, "input") if self.input_type(node, element) != "color" => NamingRole::Textbox,
            (None, _)
            | (Some("rowgroup"), "tbody")
            | (Some("group"), "address" | "details")
            | (Some("contentinfo" | "sectionfooter"), "footer") => NamingRole::Other,
            (Some("table"), "table") if self.is_layout_table(node, element) => NamingRole::Other,
            (Some("img" | "graphics-document"), _) if element.tag() == "svg" => NamingRole::Other,
            (Some(role), _) => naming_of(role),
        }
    }

    pub(in crate::aria) fn unmet_condition(
        &self,
        node: NodeId,
        element: &Element,
        role: &str,
    ) -> Option<RoleCondition> {
        let contexts: &[&str] = match role {
            "form" | "region" => {
                return (!self.has_author_name(node, element)).then_some(RoleCondition::Name);
            }
            // CHROMIUM: of the roles that need a context, only these are dropped without it.
            "listitem" => &["list", "group"],
            "option" => &["listbox", "group"],
            "treeitem" => &["tree", "group", "treeitem"],
            _ => return None,
        };
        let is_context = |parent: NodeId| {
            let parent = self.tree.element(parent)?;
            match (written_role(parent), parent.html_tag()) {
                (Some("none"), _) | (None, "div" | "span" | "slot") => None,
                (None, tag) if tag.contains('-') => None,
                (None, "select") => Some(role == "option"),
                (written, tag) => {
                    Some(written.or(fixed_role(tag)).is_some_and(|it| contexts.contains(&it)))
                }
            }
        };
        let is_met = self.accessible_ancestors(node).find_map(is_context).unwrap_or(false);
        (!is_met).then(|| RoleCondition::Container(contexts[0]))
    }

    /// <https://w3c.github.io/aria/#conflict_resolution_presentation_none>
    pub(in crate::aria) fn has_presentation_conflict(
        &self,
        node: NodeId,
        element: &Element,
    ) -> bool {
        has_global_attribute(element)
            || self.is_focusable(node, element)
            || element.html_tag() == "dialog"
    }

    fn has_author_name(&self, node: NodeId, element: &Element) -> bool {
        filled(element, "aria-label").is_some()
            || filled(element, "title").is_some()
            || !self.labelled_by(node).is_empty()
    }

    fn html_role(&self, node: NodeId, element: &Element) -> Role {
        const SECTIONS: [&str; 4] = ["article", "complementary", "navigation", "section"];
        let in_section = || self.is_scoped_to(node, |it| SECTIONS.contains(&it));
        let in_part = || self.is_scoped_to(node, |it| it == "main" || SECTIONS.contains(&it));
        Some(match element.tag() {
            "a" | "area" if element.has("href") => "link",
            "aside" if !in_section() || self.has_author_name(node, element) => "complementary",
            "section" if self.has_author_name(node, element) => "region",
            "header" if in_part() => "sectionheader",
            "header" => "banner",
            "footer" if in_part() => "sectionfooter",
            "footer" => "contentinfo",
            "img" if self.is_decorative(node, element) => "none",
            "img" => "img",
            "input" => return self.input_role(node, element),
            "li" if self.is_in_repurposed_list(node) => "none",
            "li" => "listitem",
            "select" => match element.attribute("size").and_then(|it| it.trim().parse().ok()) {
                Some(2_u32..) => "listbox",
                Some(0) | None if element.has("multiple") => "listbox",
                _ => "combobox",
            },
            "tbody" | "thead" | "tfoot" | "tr" | "td" | "th" => self.table_part_role(node, element),
            tag => return fixed_role(tag),
        })
    }

    fn is_scoped_to(&self, node: NodeId, is_scope: impl Fn(&str) -> bool) -> bool {
        self.tree.flat_ancestors(node).filter_map(|id| self.tree.element(id)).any(|ancestor| {
            is_scope(written_role(ancestor).unwrap_or(match ancestor.html_tag() {
                "aside" => "complementary",
                "nav" => "navigation",
                tag => tag,
            }))
        })
    }

    fn is_decorative(&self, node: NodeId, image: &Element) -> bool {
        image.attribute("alt") == Some("")
            && filled(image, "title").is_none()
            && !self.has_presentation_conflict(node, image)
    }

    fn is_in_repurposed_list(&self, item: NodeId) -> bool {
        let list = self.tree.flat_parent(item).and_then(|parent| self.tree.element(parent));
        list.filter(|list| matches!(list.html_tag(), "ul" | "ol" | "menu"))
            .and_then(written_role)
            .is_some_and(|role| role != "list")
    }

    fn input_role(&self, node: NodeId, input: &Element) -> Role {
        let suggests = || {
            let list = self.references(node, "list").first().and_then(|&id| self.tree.element(id));
            list.is_some_and(|list| list.html_tag() == "datalist")
        };
        Some(match self.input_type(node, input) {
            "text" | "search" | "email" | "tel" | "url" | "number" if suggests() => "combobox",
            "text" | "email" | "tel" | "url" => "textbox",
            "search" => "searchbox",
            "number" => "spinbutton",
            "range" => "slider",
            "checkbox" => "checkbox",
            "radio" => "radio",
            // CHROMIUM: a file input is a button.
            "button" | "submit" | "reset" | "image" | "file" => "button",
            _ => return None,
        })
    }

    fn svg_role(&self, node: NodeId, element: &Element) -> Role {
        let role = match element.tag() {
            "a" if element.has("href") || element.has("xlink:href") => return Some("link"),
            "svg" if self.has_exposed_graphics(node) => return Some("graphics-document"),
            // CHROMIUM: a drawing with no parts to explore is an image.
            "svg" => return Some("img"),
            "a" | "g" | "foreignObject" => "group",
            "circle" | "ellipse" | "line" | "path" | "polygon" | "polyline" | "rect" => {
                "graphics-symbol"
            }
            "image" => "img",
            "use" => "graphics-object",
            "text" | "tspan" | "textPath" => return Some("generic"),
            _ => return None,
        };
        self.is_exposed_graphic(node, element).then_some(role)
    }

    /// <https://w3c.github.io/svg-aam/#include_elements>
    fn is_exposed_graphic(&self, node: NodeId, element: &Element) -> bool {
        self.has_presentation_conflict(node, element)
            || filled(element, "title").is_some()
            || self.svg_child_text(node, "title").is_some()
            || self.svg_child_text(node, "desc").is_some()
    }

    fn has_exposed_graphics(&self, svg: NodeId) -> bool {
        let mut parts = self.tree.pruned_subtree(svg, |id| id == svg || !self.hides_subtree(id));
        parts.any(|id| {
            self.tree.element(id).is_some_and(|part| {
                let is_exposed = matches!(part.tag(), "text" | "foreignObject")
                    || written_role(part).is_some_and(|role| role != "none")
                    || self.is_exposed_graphic(id, part);
                id != svg && is_exposed && !self.hides_subtree(id)
            })
        })
    }
}
