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
        } else if source.is_none() && self.has_unused_content(node) {
            Some(EmptyName::ContentNotUsed)
        } else {
            Some(EmptyName::NoText)
        };
        Ok(NameOrigin { source, why_empty })
    }

    fn has_unused_content(&self, node: NodeId) -> bool {
        let role = self.tree.element(node).map(|element| self.naming_role(node, element));
        !matches!(role, Some(NamingRole::Button | NamingRole::FromContent))
            && !is_blank(&self.tree.text_content(node))
    }

    /// Only a browser puts `text-transform` into a name.
    pub fn case_source(&self, node: NodeId) -> Option<StyleSource> {
        let cascade = self.styles().spec().filter(|_| self.is_browser())?;
        let is_transformed = cascade.print(node, Longhand::TextTransform) != "none";
        Some(cascade.source(node, Longhand::TextTransform).filter(|_| is_transformed)?.1)
    }
}
