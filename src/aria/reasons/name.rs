//! Where a name comes from, and why it is empty or in another case than the markup.

use crate::aria::Aria;
use crate::aria::browser::is_blank;
use crate::aria::naming_role::NamingRole;
use crate::dom::NodeId;
use crate::error::Result;
use crate::protocol::{EmptyName, NameOrigin, StyleSource};
use crate::style::spec::Longhand;

impl Aria<'_> {
    pub fn name_origin(&self, node: NodeId) -> Result<NameOrigin> {
        let empty = |why| Ok(NameOrigin { source: None, why_empty: Some(why) });
        let is_hidden =
            if self.is_browser() { Self::is_inaccessible } else { Self::is_hidden_from_name };
        if is_hidden(self, node) {
            return empty(EmptyName::Hidden);
        }
        if self.is_name_prohibited(node) {
            return empty(EmptyName::Prohibited);
        }
        let source = self.source_of_name(node)?;
        let why_empty = if !self.name(node)?.is_empty() {
            None
        } else if !self.query_name(node)?.is_empty() {
            Some(EmptyName::RowOutsideGrid)
        } else if self.has_unknown_label_id(node) {
            Some(EmptyName::UnknownLabelId)
        } else if source.is_none() && self.has_only_hidden_content(node) {
            Some(EmptyName::HiddenContent)
        } else if source.is_none() && self.has_unused_content(node) {
            Some(EmptyName::ContentNotUsed)
        } else {
            Some(EmptyName::NoText)
        };
        Ok(NameOrigin { source, why_empty })
    }

    fn has_unknown_label_id(&self, node: NodeId) -> bool {
        self.tree.attribute(node, "aria-labelledby").is_some_and(|ids| !is_blank(ids))
            && self.labelled_by(node).is_empty()
    }

    fn is_named_from_content(&self, node: NodeId) -> bool {
        let role = self.tree.element(node).map(|element| self.naming_role(node, element));
        matches!(role, Some(NamingRole::Button | NamingRole::FromContent))
    }

    /// The elements that hold the node's text, apart from code.
    fn text_holders(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let texts =
            self.subtree(node).filter(|&id| self.tree.text(id).is_some_and(|it| !is_blank(it)));
        texts.filter_map(|id| self.parent(id)).filter(|&id| {
            self.tree.element(id).is_some_and(|it| !matches!(it.tag(), "script" | "style"))
        })
    }

    fn has_unused_content(&self, node: NodeId) -> bool {
        !self.is_named_from_content(node) && self.text_holders(node).next().is_some()
    }

    fn has_only_hidden_content(&self, node: NodeId) -> bool {
        let mut holders = self.text_holders(node).peekable();
        self.is_named_from_content(node)
            && holders.peek().is_some()
            && holders.all(|id| self.is_inaccessible(id))
    }

    /// Only a browser puts `text-transform` into a name.
    pub fn case_source(&self, node: NodeId) -> Option<StyleSource> {
        let cascade = self.styles().spec().filter(|_| self.is_browser())?;
        let is_transformed = cascade.print(node, Longhand::TextTransform) != "none";
        Some(cascade.source(node, Longhand::TextTransform).filter(|_| is_transformed)?.1)
    }
}
