//! Libraries for pop-ups, transitions and scroll locks read a few properties of many elements. Where
//! a value follows from the element's tag and from declarations that every host applies in one
//! order, JavaScript can learn it once, from a probe that has those declarations.

use cssparser::{Parser, Token};

use super::Cascade;
use super::rules::{Applicability, Certainty, Match};
use super::source::written_inline;
use crate::dom::{Element, Namespace, NodeId};
use crate::protocol::{
    BOX_FAMILIES, HostDeclaration, LayoutDeclarations, POPUP_FAMILIES, Question, Value,
};

type Families = &'static [(&'static str, &'static str)];

/// The default sheets give these a box that depends on no attribute, state or ancestor.
#[rustfmt::skip]
const PLAIN_BOXES: [&str; 18] = [
    "a", "article", "aside", "body", "button", "div", "footer", "form", "header", "html", "label",
    "li", "main", "nav", "p", "section", "span", "textarea",
];

/// Whether a new element with the same tag has the same defaults, and making one runs no script.
fn can_be_probed(element: &Element) -> bool {
    let tag = element.tag();
    let has_plain_defaults = matches!(element.namespace, Namespace::Html | Namespace::Svg)
        && !matches!(tag, "dialog" | "img" | "input")
        && tag.bytes().all(|byte| byte.is_ascii_alphanumeric());
    has_plain_defaults && !element.has("popover") && !element.has_prefix
}

fn is_in_family(HostDeclaration(name, ..): &HostDeclaration, all: Families, family: &str) -> bool {
    let unprefixed = name.strip_prefix('-').and_then(|it| it.split_once('-')).map(|it| it.1);
    let word = unprefixed.unwrap_or(name).split('-').next().unwrap_or_default();
    let is_member =
        |&(first, own): &(&str, &str)| own == family && first.eq_ignore_ascii_case(word);
    !name.starts_with("--") && (name.eq_ignore_ascii_case("all") || all.iter().any(is_member))
}

/// Whether jsdom 29 and later may resolve the value against an ancestor, a font or the window.
fn depends_on_context(HostDeclaration(_, value, _): &HostDeclaration) -> bool {
    let lowercase = value.to_ascii_lowercase();
    // Each word is read alone, so that those inside functions count too.
    let has_relative_unit = lowercase.split(['(', ')', ',', ' ', '/', '*']).any(|word| {
        matches!(Parser::new(word).next(),
            Ok(Token::Dimension { unit, .. }) if !matches!(&**unit, "px" | "s" | "ms" | "deg"))
    });
    has_relative_unit
        || !lowercase.bytes().all(|byte| byte == b' ' || byte.is_ascii_graphic())
        || ["var(", "env(", "attr(", "inherit", "unset", "revert", "\\", "/*"]
            .iter()
            .any(|it| lowercase.contains(it))
}

impl Cascade<'_> {
    /// Leaves out the families that no rule declares.
    pub fn layout(&self, node: NodeId, boxes: bool) -> Option<Vec<LayoutDeclarations>> {
        let element = self.tree.element(node).filter(|it| can_be_probed(it))?;
        let is_outside = self.global_fallback.is_none() && !self.tree.is_in_document(node);
        if self.fallback_for(node).is_some() && (boxes || !is_outside) {
            return None;
        }
        let all: Families = if boxes { &BOX_FAMILIES } else { &POPUP_FAMILIES };
        let mut families: Vec<_> = all.iter().map(|it| it.1).collect();
        families.dedup();
        let of_family = |family| {
            let is_certain = match family {
                _ if is_outside => !self.may_rule_set(node, |it| is_in_family(it, all, family)),
                "direction" if !self.host.quirks().is_some_and(|it| it.has_plain_cssom) => {
                    self.has_default_direction(node)
                }
                "direction" => true,
                _ if boxes && !PLAIN_BOXES.contains(&element.html_tag()) => false,
                // A pressed button has another border.
                "border" => element.tag() != "button",
                _ => true,
            };
            let declarations = is_certain.then(|| self.declarations(node, all, family)).flatten();
            LayoutDeclarations { family, declarations }
        };
        let is_declared =
            |it: &LayoutDeclarations| it.declarations.as_ref().is_none_or(|it| !it.is_empty());
        Some(families.into_iter().map(of_family).filter(is_declared).collect())
    }

    /// Those of the rules, in order. JavaScript adds the inline ones, as the host has parsed them.
    fn declarations(
        &self,
        node: NodeId,
        all: Families,
        family: &str,
    ) -> Option<Vec<HostDeclaration>> {
        let element = self.tree.element(node)?;
        let is_last_winning = self.host.quirks()?.has_plain_cssom;
        let mut declarations = Vec::new();
        let mut previous = None;
        for found in self.matching_rules(node) {
            let rule = &self.rules.rules[found.rule];
            let mut own = rule.written.iter().filter(|it| is_in_family(it, all, family)).peekable();
            if own.peek().is_none() || !self.applies(node, found)? {
                continue;
            }
            let specificity = rule.relaxed.min_specificity;
            // A default rule for the tag can beat `*`.
            let beats_earlier = previous.is_none_or(|earlier| specificity.reaches(earlier))
                && (specificity.standard > 0 || matches!(element.tag(), "div" | "span"));
            if !is_last_winning && !beats_earlier {
                return None;
            }
            previous = Some(rule.relaxed.max_specificity);
            declarations.extend(own.cloned());
        }
        let is_probe_alike = || {
            let style = element.attribute("style").unwrap_or_default();
            let inline = written_inline(style);
            let inline = inline.iter().filter(|it| is_in_family(it, all, family));
            let written: Vec<_> = declarations.iter().chain(inline).collect();
            // In a probe's one block, a later plain declaration would replace an important one.
            !style.contains(['\\', '*'])
                && written.is_sorted_by_key(|it| it.2)
                && !written.into_iter().any(depends_on_context)
        };
        (is_last_winning || is_probe_alike()).then_some(declarations)
    }

    /// `direction` is inherited and follows `dir` on later hosts, so nothing on the way up may set it.
    /// A probe has the element's own `dir`.
    fn has_default_direction(&self, node: NodeId) -> bool {
        let sets_it = |it: &HostDeclaration| is_in_family(it, &BOX_FAMILIES, "direction");
        let mut upwards = std::iter::once(node).chain(self.tree.ancestors(node));
        upwards.all(|id| {
            self.tree.element(id).is_none_or(|element| {
                let style = element.attribute("style").unwrap_or_default();
                let rules = self.matching_rules(id);
                let mut written = rules.iter().flat_map(|it| &self.rules.rules[it.rule].written);
                let is_probed = |dir| id == node && matches!(dir, "ltr" | "rtl");
                element.attribute("dir").is_none_or(is_probed)
                    && element.tag() != "bdi"
                    && !style.contains(['\\', '*'])
                    && !written_inline(style).iter().any(sets_it)
                    && !written.any(sets_it)
            })
        })
    }

    /// `None` if only the host's cascade knows.
    fn applies(&self, node: NodeId, found: Match) -> Option<bool> {
        let rule = &self.rules.rules[found.rule];
        let is_match = match found.certainty {
            _ if rule.applicability == Applicability::Unknown => return None,
            Certainty::Certain => true,
            Certainty::Lenient => return None,
            Certainty::Partial => {
                match self.host.ask(Question::Matches { node, selector: rule.selector.to_string() })
                {
                    Some(Value::Bool(is_match)) => *is_match,
                    // A cascade may make sense of a selector that `matches` refuses.
                    Some(_) => return None,
                    // Goes on, so that this pass finds the other questions too.
                    None => false,
                }
            }
        };
        (!is_match || rule.applicability == Applicability::Plain).then_some(is_match)
    }
}
