//! The roles that `ByRole` and `getRoles` go by.

use super::Aria;
use super::browser::{canonical_role, could_have_role};
use super::role_table_generated::implicit_role_rules;
use crate::dom::{Element, NodeId};

pub struct Rule {
    pub tests: &'static [Test],
    pub roles: &'static [&'static str],
}

pub enum Test {
    Present(&'static str),
    Absent(&'static str),
    NotEmpty(&'static str),
    Equals(&'static str, &'static str),
    /// The `type` property is `text`, as it also is for a missing or unknown attribute.
    TextType,
}

impl Rule {
    fn selector(&self, tag: &str) -> String {
        self.tests.iter().fold(tag.to_owned(), |selector, test| match test {
            Test::Present(name) => format!("{selector}[{name}]"),
            Test::Absent(name) => format!("{selector}:not([{name}])"),
            Test::NotEmpty(name) => format!("{selector}[{name}]:not([{name}=\"\"])"),
            Test::Equals(name, value) => format!("{selector}[{name}=\"{value}\"]"),
            Test::TextType => selector,
        })
    }
}

fn rules_for(element: &Element) -> &'static [Rule] {
    match implicit_role_rules(element.tag()) {
        [] if element.tag().bytes().any(|byte| byte.is_ascii_uppercase()) => {
            implicit_role_rules(&element.tag().to_ascii_lowercase())
        }
        rules => rules,
    }
}

impl<'a> Aria<'a> {
    /// The name by which `has_role` knows a role that has several.
    pub fn role_to_match<'r>(&self, role: &'r str) -> &'r str {
        canonical_role(role).filter(|_| self.is_browser()).unwrap_or(role)
    }

    /// False only if `has_role` is, for every element that has this tag and no `role` attribute.
    pub fn tag_allows_role(&self, element: &Element, role: &str) -> bool {
        self.is_browser() || rules_for(element).iter().any(|rule| rule.roles.contains(&role))
    }

    pub fn has_role(&self, node: NodeId, element: &Element, role: &str, fallbacks: bool) -> bool {
        if self.is_browser() {
            let written = element.attribute("role").filter(|_| fallbacks).unwrap_or_default();
            return (could_have_role(element, role)
                && self.computed_role(node, element) == Some(role))
                || written.split_ascii_whitespace().any(|it| self.role_to_match(it) == role);
        }
        let mut rules =
            rules_for(element).iter().filter(|rule| rule.roles.contains(&role)).peekable();
        if rules.peek().is_some() {
            self.host.reads.note(node);
        }
        match element.attribute("role") {
            Some(tokens) if fallbacks => tokens.split(' ').any(|it| it == role && !it.is_empty()),
            // COMPAT: only the first token counts, even if it is empty or no known role.
            Some(tokens) => tokens.split(' ').next() == Some(role),
            // An earlier rule, for another role, may still go first.
            None => {
                rules.any(|rule| self.follows(node, element, rule))
                    && self.implicit_roles(node).contains(&role)
            }
        }
    }

    pub fn role(&self, node: NodeId) -> Option<&'a str> {
        if self.is_browser() {
            return self.computed_role(node, self.tree.element(node)?);
        }
        self.roles(node).first().copied().filter(|role| !role.is_empty())
    }

    /// The roles under which `getRoles` lists the element.
    pub fn roles(&self, node: NodeId) -> Vec<&'a str> {
        if self.is_browser() {
            return self.role(node).into_iter().collect();
        }
        match self.tree.attribute(node, "role") {
            // COMPAT: for jest-dom every token counts.
            Some(tokens) if self.options.jest_dom => {
                tokens.split(' ').filter(|token| !token.is_empty()).collect()
            }
            Some(tokens) => tokens.split(' ').take(1).collect(),
            None => self.implicit_roles(node).to_vec(),
        }
    }

    // COMPAT: an element's ancestors have no say, so every `header` is a banner.
    pub fn implicit_roles(&self, node: NodeId) -> &'static [&'static str] {
        let Some(element) = self.tree.element(node) else { return &[] };
        let rule = rules_for(element).iter().find(|rule| self.follows(node, element, rule));
        rule.map_or(&[], |rule| rule.roles)
    }

    fn follows(&self, node: NodeId, element: &Element, rule: &Rule) -> bool {
        let mut is_certain =
            !element.has_prefix && !element.tag().bytes().any(|byte| byte.is_ascii_uppercase());
        let passes = rule.tests.iter().all(|test| match *test {
            Test::Present(name) => element.has(name),
            Test::Absent(name) => !element.has(name),
            Test::NotEmpty(name) if self.options.jest_dom => element.has(name),
            Test::NotEmpty(name) => element.attribute(name).is_some_and(|value| !value.is_empty()),
            Test::Equals(name, wanted) => element.attribute(name).is_some_and(|value| {
                is_certain &= value == wanted;
                value.eq_ignore_ascii_case(wanted)
            }),
            Test::TextType => self.input_type(node, element) == "text",
        });
        let selector = || rule.selector(&element.tag().to_ascii_lowercase());
        passes && (is_certain || self.host.matches(node, &selector()).unwrap_or(true))
    }
}
