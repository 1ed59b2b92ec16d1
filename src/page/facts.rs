//! Answers what is asked of one node.

use std::iter::successors;

use crate::aria::Aria;
use crate::dom::NodeId;
use crate::error::{Error, Result};
use crate::protocol::{
    Facts, HiddenReason, Label, LabelFault, LayoutDeclarations, NameOrigin, Property, RoleMismatch,
    SelectorOption, State, StyleSource, Value,
};
use crate::query::{Filter, label_text};

pub struct NodeFacts<'a, 'b> {
    pub aria: &'b Aria<'a>,
    pub node: NodeId,
}

fn owned(names: &[&str]) -> Vec<String> {
    names.iter().map(|&name| name.into()).collect()
}

impl Facts for NodeFacts<'_, '_> {
    type Error = Error;

    fn name(&self) -> Result<String> {
        self.aria.with_styles()?.name(self.node)
    }

    fn query_name(&self) -> Result<String> {
        self.aria.with_styles()?.query_name(self.node)
    }

    fn name_origin(&self) -> Result<NameOrigin> {
        self.aria.with_styles()?.name_origin(self.node)
    }

    fn case_source(&self) -> Result<Option<StyleSource>> {
        Ok(self.aria.with_styles()?.case_source(self.node))
    }

    fn description(&self) -> Result<String> {
        self.aria.with_styles()?.description(self.node)
    }

    fn roles(&self) -> Result<Vec<String>> {
        Ok(owned(&self.aria.with_roles()?.roles(self.node)))
    }

    fn implicit_roles(&self) -> Result<Vec<String>> {
        Ok(owned(self.aria.implicit_roles(self.node)))
    }

    fn has_role(&self, role: &String) -> Result<bool> {
        let aria = self.aria.with_roles()?;
        Ok(aria.roles(self.node).contains(&aria.role_to_match(role)))
    }

    fn role_mismatch(&self, role: &String) -> Result<RoleMismatch> {
        Ok(self.aria.with_roles()?.role_mismatch(self.node, role))
    }

    fn state(&self, state: &State) -> Result<Value> {
        Ok(self.aria.with_roles()?.state(self.node, *state))
    }

    fn inaccessible(&self) -> Result<bool> {
        Ok(self.aria.with_styles()?.is_inaccessible(self.node))
    }

    fn hides_subtree(&self) -> Result<bool> {
        Ok(self.aria.with_styles()?.hides_subtree(self.node))
    }

    fn why_inaccessible(&self) -> Result<Vec<HiddenReason>> {
        Ok(self.aria.with_styles()?.why_inaccessible(self.node))
    }

    fn why_invisible(&self) -> Result<Option<HiddenReason>> {
        Ok(self.aria.with_styles()?.why_invisible(self.node))
    }

    fn ancestors(&self) -> Result<Vec<NodeId>> {
        Ok(successors(self.aria.parent(self.node), |&id| self.aria.parent(id)).collect())
    }

    fn styles(&self, properties: &Vec<Property>) -> Result<Vec<Option<String>>> {
        let styles = self.aria.with_styles()?.styles();
        Ok(properties.iter().map(|&it| styles.value(self.node, it).map(Into::into)).collect())
    }

    fn layout(&self, boxes: &bool) -> Result<Option<Vec<LayoutDeclarations>>> {
        Ok(self.aria.with_styles()?.styles().layout(self.node, *boxes))
    }

    fn detached_style(&self, property: &Property) -> Result<Option<String>> {
        Ok(self.aria.with_styles()?.styles().detached_value(self.node, *property).map(Into::into))
    }

    fn label_text(&self) -> Result<String> {
        Ok(label_text::read_label(self.aria, self.node).text.into())
    }

    fn label_elements(&self) -> Result<Vec<NodeId>> {
        let Self { aria, node } = *self;
        let found = aria.tree.element(node).map(|it| label_text::label_elements(aria, node, it));
        Ok(found.unwrap_or_default().to_vec())
    }

    fn labels(&self, container: &NodeId, selector: &SelectorOption) -> Result<Vec<Label>> {
        let selector = Filter::new(self.aria, selector)?;
        let found = label_text::labels(self.aria, *container, self.node, &selector).into_iter();
        Ok(found.map(|it| Label { text: it.text.into(), control: it.control }).collect())
    }

    fn label_fault(&self) -> Result<Option<LabelFault>> {
        Ok(self.aria.label_fault(self.node))
    }
}
