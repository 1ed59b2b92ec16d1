//! The roles of a table's parts.

use std::iter::successors;

use super::super::Aria;
use super::role::written_role;
use crate::dom::{Element, NodeId, Tree};

impl Aria<'_> {
    pub(super) fn table_part_role(&self, node: NodeId, part: &Element) -> &'static str {
        let mut is_grid = false;
        for ancestor in self.tree.flat_ancestors(node).filter_map(|id| self.tree.element(id)) {
            match (written_role(ancestor), ancestor.html_tag()) {
                (Some("grid" | "treegrid"), _) => is_grid = true,
                (Some("table"), _) | (None, "table") => {}
                (None | Some("row" | "rowgroup"), tag) if tag != "table" => continue,
                (Some(_), "table" | "tr") => return "generic",
                _ => continue,
            }
            break;
        }
        match part.tag() {
            "tr" => "row",
            "td" if is_grid => "gridcell",
            "td" => "cell",
            "th" if self.heads_row(node, part) => "rowheader",
            "th" => "columnheader",
            _ => "rowgroup",
        }
    }

    /// Whether this is a row outside any grid, which HTML-AAM does not name from its content.
    // CHROMIUM: a written `row` role is no different.
    pub fn is_static_row(&self, node: NodeId) -> bool {
        let is_wrapper = |role: &&str| matches!(*role, "generic" | "group" | "none" | "rowgroup");
        let above = || self.accessible_ancestors(node).filter_map(|id| self.role(id));
        self.is_browser()
            && self.role(node) == Some("row")
            && !matches!(above().find(|role| !is_wrapper(role)), Some("grid" | "treegrid"))
    }

    // CHROMIUM: with no `scope`, a header heads its row if a data cell is beside it, or if one
    // with content is among the first two or the last two of the row.
    fn heads_row(&self, node: NodeId, header: &Element) -> bool {
        match header.attribute("scope").unwrap_or_default().to_ascii_lowercase().as_str() {
            "row" | "rowgroup" => return true,
            "col" | "colgroup" => return false,
            _ => {}
        }
        let tree = self.tree;
        let cells = |from: Option<NodeId>, step: fn(&Tree, NodeId) -> Option<NodeId>| {
            successors(from, move |&id| step(tree, id)).filter(|&id| tree.element(id).is_some())
        };
        let is_data = |id: NodeId| tree.element(id).is_some_and(|it| it.html_tag() == "td");
        let before = cells(tree.previous_sibling(node), Tree::previous_sibling).next();
        let after = cells(tree.next_sibling(node), Tree::next_sibling).next();
        match (before.map(is_data), after.map(is_data)) {
            (Some(false), Some(false)) => return false,
            (Some(true), Some(true)) => return true,
            _ => {}
        }
        tree.parent(node).is_some_and(|row| {
            let first = cells(tree.first_child(row), Tree::next_sibling).take(2);
            let last = cells(tree.last_child(row), Tree::previous_sibling).take(2);
            first.chain(last).any(|id| is_data(id) && tree.first_child(id).is_some())
        })
    }

    /// Whether nothing marks the table as one of data. Such a table lends its text to a name.
    pub(super) fn is_layout_table(&self, node: NodeId, table: &Element) -> bool {
        let tag = |id| self.tree.element(id).map_or("", Element::html_tag);
        let mut parts = self.tree.pruned_subtree(node, |id| tag(id) != "td");
        !table.has("role")
            && !parts.any(|id| matches!(tag(id), "caption" | "thead" | "tfoot" | "th"))
    }
}
