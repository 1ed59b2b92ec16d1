use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use crate::aria::{Aria, Line, State};
use crate::dom::NodeId;
use crate::error::Result;
use crate::host::Value;
use crate::query::role::RoleQuery;
use crate::query::{self, Filter, Find, Finds, Matcher, Scope};
use crate::style::host_compat::Certainty;
use crate::style::spec::{self, Longhand};
use crate::style::{Property, Styles};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Operation {
    /// Matches one kind of text.
    Find {
        source: Source,
        scope: Scope,
        matcher: Matcher,
    },
    ByRole {
        query: RoleQuery,
        scope: Scope,
    },
    /// One fact about each of some nodes.
    Describe {
        fact: Fact,
        nodes: Vec<NodeId>,
    },
    /// The roles of some elements and of all below them.
    ListRoles {
        roots: Vec<NodeId>,
        hidden: bool,
    },
    /// The accessibility tree of a node and all below it.
    Outline(NodeId),
    /// A node and all below it, or nothing if they are more than `most`.
    Subtree {
        root: NodeId,
        most: usize,
    },
    /// Shows that a panic is survived.
    Panic,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Source {
    Name,
    /// The names of the elements with a role: the commonest query, in one request.
    NameInRole {
        query: RoleQuery,
        hidden: bool,
    },
    Description,
    Attribute(String),
    Text {
        selector: Filter,
        ignore: Filter,
    },
    Label {
        selector: Filter,
        /// Also tests `aria-label`, which saves a request.
        #[serde(default, rename = "ariaLabel")]
        aria_label: bool,
    },
    UnattachedLabel,
    Title,
    DisplayValue,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Fact {
    Name,
    QueryName,
    Description,
    Roles,
    ImplicitRoles,
    Inaccessible,
    HidesSubtree,
    State(State),
    /// Computed values, with `null` where only the host knows it.
    Style(Vec<Property>),
    /// The declaration that decides a property, where the standard cascade is in use.
    StyleSource(Longhand),
    /// The index of each of the host's rules that may match.
    MatchingRules,
    LabelText,
    LabelElements,
    Labels {
        container: NodeId,
        selector: Filter,
    },
}

#[derive(Serialize)]
#[serde(untagged)]
pub enum Outcome<'a> {
    Finds(Vec<Find>),
    ByRole { nodes: Vec<NodeId>, applied: Vec<State>, unsupported: Option<State> },
    Facts(Vec<Described<'a>>),
    Roles(Vec<(usize, NodeId, &'a str)>),
    Outline(Vec<Line<'a>>),
    Nodes(Vec<NodeId>),
}

#[derive(Serialize)]
#[serde(untagged)]
pub enum Described<'a> {
    Value(Value),
    Names(Vec<&'a str>),
    Styles(Vec<Option<Cow<'static, str>>>),
    StyleSource(Option<spec::Source>),
    Rules(Option<Vec<(usize, Certainty)>>),
    Labels(Vec<(String, Option<NodeId>)>),
}

impl Operation {
    pub fn run<'a>(&self, aria: &Aria<'a>) -> Result<Outcome<'a>> {
        Ok(match self {
            Self::Find { source, scope, matcher } => {
                let mut finds = Finds::new(matcher);
                source.find(aria, scope, &mut finds)?;
                if matches!(source, Source::Name | Source::Description) {
                    note_styled(aria, finds.found.iter().map(|find| find.0));
                } else if matcher.has_test() || !matches!(source, Source::Text { .. }) {
                    // Without a test every element has a find, and JavaScript has swept those.
                    for node in finds.found.iter().flat_map(Find::nodes) {
                        aria.host.reads.note(node);
                    }
                }
                Outcome::Finds(finds.found)
            }
            Self::ByRole { query, scope } => {
                let nodes = query.run(aria, scope);
                note_styled(aria, nodes.iter().copied());
                Outcome::ByRole {
                    nodes,
                    applied: query.applied_states(aria).map(|(state, _)| *state).collect(),
                    unsupported: query.unsupported_state(aria),
                }
            }
            Self::Describe { fact, nodes } => {
                note_styled(aria, nodes.iter().copied());
                let facts = nodes.iter().map(|&node| fact.of(aria, node));
                Outcome::Facts(facts.collect::<Result<_>>()?)
            }
            Self::ListRoles { roots, hidden } => {
                let mut listed = Vec::new();
                note_styled(aria, roots.iter().copied());
                for (index, &root) in roots.iter().enumerate() {
                    aria.host.reads.note_with_descendants(aria.tree, root);
                    for node in aria.subtree(root) {
                        let roles = aria.roles(node);
                        if !roles.is_empty() && (*hidden || !aria.is_inaccessible(node)) {
                            listed.extend(roles.into_iter().map(|role| (index, node, role)));
                        }
                    }
                }
                Outcome::Roles(listed)
            }
            Self::Outline(root) => Outcome::Outline(aria.outline(*root)?),
            Self::Subtree { root, most } => {
                let nodes: Vec<_> = aria.tree.subtree(*root).take(most.saturating_add(1)).collect();
                Outcome::Nodes(if nodes.len() > *most { Vec::new() } else { nodes })
            }
            Self::Panic => panic!("a panic was asked for"),
        })
    }
}

fn note_styled(aria: &Aria, nodes: impl Iterator<Item = NodeId>) {
    for node in nodes {
        aria.host.reads.note_with_ancestors(aria.tree, node);
    }
}

impl Source {
    fn find(&self, aria: &Aria, scope: &Scope, finds: &mut Finds) -> Result<()> {
        match self {
            Self::Name => query::name::find(aria, scope.elements(aria).map(|it| it.0), finds)?,
            Self::NameInRole { query, hidden } => {
                query::name::find(aria, query.run(aria, scope), finds)?;
                // A stub on an ancestor may reveal what is dropped here.
                note_styled(aria, finds.found.iter().map(|find| find.0));
                finds.found.retain(|find| *hidden || !aria.is_inaccessible(find.0));
            }
            Self::Description => {
                for (node, _) in scope.elements(aria) {
                    finds.test(node, node, aria.description(node)?);
                }
            }
            Self::Attribute(name) => query::attribute::find(aria, scope, name, finds),
            Self::Text { selector, ignore } => {
                selector.check(aria)?;
                ignore.check(aria)?;
                query::text::find(aria, scope, selector, ignore, finds);
            }
            Self::Label { selector, aria_label } => {
                selector.check(aria)?;
                query::label_text::find(aria, scope, selector, finds);
                if *aria_label {
                    query::attribute::find(aria, scope, "aria-label", finds);
                } else {
                    // The request for these comes after the user's matcher has run.
                    for (node, _) in scope.elements(aria).filter(|(_, it)| it.has("aria-label")) {
                        aria.host.reads.note(node);
                    }
                }
            }
            Self::UnattachedLabel => query::label_text::find_unattached(aria, scope, finds),
            Self::Title => query::title::find(aria, scope, finds),
            Self::DisplayValue => query::display_value::find(aria, scope, finds),
        }
        Ok(())
    }
}

impl Fact {
    fn of<'a>(&self, aria: &Aria<'a>, node: NodeId) -> Result<Described<'a>> {
        use query::label_text::{label_elements, labels, read_label};
        let text = |text| Described::Value(Value::Text(text));
        Ok(match self {
            Self::Name => text(aria.name(node)?),
            Self::QueryName => text(aria.query_name(node)?),
            Self::Description => text(aria.description(node)?),
            Self::Roles => Described::Names(aria.roles(node)),
            Self::ImplicitRoles => Described::Names(aria.implicit_roles(node).to_vec()),
            Self::Inaccessible => Described::Value(Value::Bool(aria.is_inaccessible(node))),
            Self::HidesSubtree => Described::Value(Value::Bool(aria.hides_subtree(node))),
            Self::State(state) => Described::Value(aria.state(node, *state)),
            Self::Style(properties) => Described::Styles(
                properties.iter().map(|&it| aria.styles.value(node, it)).collect(),
            ),
            Self::StyleSource(longhand) => Described::StyleSource(
                aria.styles.spec().and_then(|cascade| cascade.source(node, *longhand)),
            ),
            Self::MatchingRules => Described::Rules(match &aria.styles {
                Styles::HostCompat(cascade) => cascade.matching_rules(node),
                Styles::Spec(_) => None,
            }),
            Self::LabelText => text(read_label(aria, node).text.into()),
            Self::LabelElements => {
                let found =
                    aria.tree.element(node).map(|element| label_elements(aria, node, element));
                Described::Value(Value::Nodes(found.unwrap_or_default().to_vec()))
            }
            Self::Labels { container, selector } => {
                selector.check(aria)?;
                let found = labels(aria, *container, node, selector).into_iter();
                Described::Labels(found.map(|label| (label.text.into(), label.control)).collect())
            }
        })
    }
}
