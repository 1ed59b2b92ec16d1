//! Answers the requests about a page as a whole.

use crate::aria::Aria;
use crate::dom::NodeId;
use crate::error::{Error, Result};
use crate::protocol::{
    Find, HostRuleHead, HostStyle, Matcher, OutlineToken, RelevantRules, Requests, RoleMatches,
    RoleQuery, RuleText, Scope, TextSource,
};
use crate::query::{self, Filter, Finds};
use crate::style::sheet_text;

pub struct PageRequests<'a, 'b>(pub &'b Aria<'a>);

/// For elements whose style counts, since selectors and inheritance look upwards.
fn note_styled(aria: &Aria, nodes: impl Iterator<Item = NodeId>) {
    for node in nodes {
        aria.host.reads.note_with_ancestors(aria.tree, node);
    }
}

impl Requests for PageRequests<'_, '_> {
    type Error = Error;

    fn find(&self, source: &TextSource, scope: &Scope, matcher: &Matcher) -> Result<Vec<Find>> {
        let aria = self.0.with_owners(scope.container)?;
        let mut finds = Finds::new(matcher);
        find_texts(aria, source, scope, &mut finds)?;
        if matches!(source, TextSource::Name | TextSource::Description) {
            note_styled(aria, finds.found.iter().map(|find| find.0));
        } else if matcher.test.is_some() || !matches!(source, TextSource::Text { .. }) {
            // Without a test every element has a find, and JavaScript has scanned those for mocks.
            for Find(element, subject, _) in &finds.found {
                aria.host.reads.note(*element);
                aria.host.reads.note(*subject);
            }
        }
        Ok(finds.found)
    }

    fn by_role(&self, query: &RoleQuery, scope: &Scope) -> Result<RoleMatches> {
        let aria = self.0.with_roles()?;
        let nodes = query.run(aria, scope);
        note_styled(aria, nodes.iter().copied());
        Ok(RoleMatches {
            nodes,
            applied: query.applied_states(aria).map(|(state, _)| *state).collect(),
            unsupported: query.unsupported_state(aria),
        })
    }

    fn list_roles(
        &self,
        roots: &Vec<NodeId>,
        hidden: &bool,
    ) -> Result<Vec<(usize, NodeId, String)>> {
        let aria = self.0.with_styles()?;
        let mut listed = Vec::new();
        note_styled(aria, roots.iter().copied());
        for (index, &root) in roots.iter().enumerate() {
            aria.host.reads.note_with_descendants(aria.tree, root);
            for node in aria.subtree(root) {
                let roles = aria.roles(node);
                if !roles.is_empty() && (*hidden || !aria.is_inaccessible(node)) {
                    listed.extend(roles.into_iter().map(|role| (index, node, role.into())));
                }
            }
        }
        Ok(listed)
    }

    fn outline(&self, root: &NodeId) -> Result<Vec<OutlineToken>> {
        self.0.with_styles()?.outline(*root)
    }

    fn subtree(&self, root: &NodeId, limit: &usize) -> Result<Vec<NodeId>> {
        let nodes: Vec<_> = self.0.tree.subtree(*root).take(limit.saturating_add(1)).collect();
        Ok(if nodes.len() > *limit { Vec::new() } else { nodes })
    }

    fn split_sheet(&self, text: &String, rules: &Vec<HostRuleHead>) -> Result<Vec<RuleText>> {
        Ok(sheet_text::split_and_pair(text, rules))
    }

    fn relevant_rules(&self, text: &String) -> Result<RelevantRules> {
        Ok(sheet_text::relevant_rules(text))
    }

    fn was_rule_edited(&self, text: &String, styles: &Vec<HostStyle>) -> Result<bool> {
        Ok(sheet_text::was_edited(text, styles))
    }

    fn panic(&self) -> Result<()> {
        panic!("a panic was asked for")
    }
}

fn find_texts(aria: &Aria, source: &TextSource, scope: &Scope, finds: &mut Finds) -> Result<()> {
    match source {
        TextSource::Name => {
            let nodes = scope.elements(aria.with_styles()?).map(|it| it.0);
            let nodes: Vec<_> =
                nodes.filter(|&it| query::name::may_match(aria, it, finds)).collect();
            query::name::find(aria, nodes, finds)?;
        }
        TextSource::NameInRole { query, hidden } => {
            let nodes = aria.with_styles()?.host.shortlisted(|| {
                let mut nodes = query.run(aria, scope);
                nodes.retain(|&it| query::name::may_match(aria, it, finds));
                nodes
            });
            query::name::find(aria, nodes, finds)?;
            // A stub on an ancestor may reveal what is dropped here.
            note_styled(aria, finds.found.iter().map(|find| find.0));
            finds.found.retain(|find| *hidden || !aria.is_inaccessible(find.0));
        }
        TextSource::Description => {
            for (node, _) in scope.elements(aria.with_styles()?) {
                finds.test(node, node, aria.description(node)?);
            }
        }
        TextSource::ShownText => {
            for (node, _) in scope.elements(aria.with_styles()?) {
                finds.test(node, node, aria.shown_text(node));
            }
        }
        TextSource::Attribute(name) => query::attribute::find(aria, scope, name, finds),
        TextSource::Text { selector, ignore } => {
            let (selector, ignore) = (Filter::new(aria, selector)?, Filter::new(aria, ignore)?);
            query::text::find(aria, scope, &selector, &ignore, finds);
        }
        TextSource::Label { selector, aria_label } => {
            let selector = Filter::new(aria, selector)?;
            let only = Some(aria.host.shortlisted(|| query::label_text::candidates(aria, scope)));
            let scope = &Scope { container: scope.container, only };
            query::label_text::find(aria, scope, &selector, finds)?;
            if *aria_label {
                query::attribute::find(aria, scope, "aria-label", finds);
            } else {
                // The request for these comes after the user's matcher has run.
                for (node, _) in scope.elements(aria).filter(|(_, it)| it.has("aria-label")) {
                    aria.host.reads.note(node);
                }
            }
        }
        TextSource::UnattachedLabel => query::label_text::find_unattached(aria, scope, finds),
        TextSource::Title => query::title::find(aria, scope, finds),
        TextSource::DisplayValue => query::display_value::find(aria, scope, finds),
    }
    Ok(())
}
