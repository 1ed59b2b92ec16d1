//! All that JavaScript can ask, and the reply that each request gets.

#![expect(clippy::ptr_arg, reason = "a handler borrows each argument as it was declared")]

use super::table::request_table;
use super::{
    Find, HiddenReason, HostRuleHead, HostStyle, Label, LabelFault, LayoutDeclarations,
    LiveProperty, Matcher, NameOrigin, NodeId, NodeRecord, OutlineToken, Property, RelevantRules,
    RoleMatches, RoleMismatch, RoleQuery, RuleText, Scope, SelectorOption, State, StyleSource,
    TextSource, Value,
};

request_table! {
    /// The requests about a page as a whole.
    Request -> Reply, answered by Requests {
        /// The texts of one kind that match, or that JavaScript has to judge.
        Find = find(source: TextSource, scope: Scope, matcher: Matcher) -> Vec<Find>;
        ByRole = by_role(query: RoleQuery, scope: Scope) -> RoleMatches;
        /// The roles of some elements and of all below them, each with the index of its root.
        ListRoles = list_roles(roots: Vec<NodeId>, hidden: bool) -> Vec<(usize, NodeId, String)>;
        /// The accessibility tree of a node and all below it.
        Outline = outline(root: NodeId) -> Vec<OutlineToken>;
        /// A node and all below it, or nothing if they are more than `limit`.
        Subtree = subtree(root: NodeId, limit: usize) -> Vec<NodeId>;
        /// Cuts a sheet into its outermost rules, and pairs those with the host's.
        SplitSheet = split_sheet(text: String, rules: Vec<HostRuleHead>) -> Vec<RuleText>;
        RelevantRules = relevant_rules(text: String) -> RelevantRules;
        /// Whether the host's rule says something that the text it was parsed from does not.
        WasRuleEdited = was_rule_edited(text: String, styles: Vec<HostStyle>) -> bool;
        /// Shows that a panic is survived.
        Panic = panic() -> ();
    }
}

request_table! {
    /// What can be asked of each of some nodes.
    Fact -> FactReply, answered by Facts {
        Name = name() -> String;
        /// The name, except that every row is named from its content, as queries name it.
        QueryName = query_name() -> String;
        NameOrigin = name_origin() -> NameOrigin;
        /// The `text-transform` that changes the case of the element's text, if one does.
        CaseSource = case_source() -> Option<StyleSource>;
        Description = description() -> String;
        Roles = roles() -> Vec<String>;
        ImplicitRoles = implicit_roles() -> Vec<String>;
        HasRole = has_role(role: String) -> bool;
        /// Why the element lacks a role.
        RoleMismatch = role_mismatch(role: String) -> RoleMismatch;
        State = state(state: State) -> Value;
        Inaccessible = inaccessible() -> bool;
        HidesSubtree = hides_subtree() -> bool;
        /// Why role queries leave the element out, outermost cause first. Empty if they do not.
        WhyInaccessible = why_inaccessible() -> Vec<HiddenReason>;
        /// Why `toBeVisible` fails, if it does.
        WhyInvisible = why_invisible() -> Option<HiddenReason>;
        /// The elements that the node is inside, innermost first, as queries see the tree.
        Ancestors = ancestors() -> Vec<NodeId>;
        /// Computed values, with `null` where only the host knows one.
        Styles = styles(properties: Vec<Property>) -> Vec<Option<String>>;
        /// For the pop-up or the box families. `null` if only the host knows any of them.
        Layout = layout(boxes: bool) -> Option<Vec<LayoutDeclarations>>;
        /// A computed value outside the document, on jsdom up to 29. `null` if only the host knows it.
        DetachedStyle = detached_style(property: Property) -> Option<String>;
        LabelText = label_text() -> String;
        LabelElements = label_elements() -> Vec<NodeId>;
        Labels = labels(container: NodeId, selector: SelectorOption) -> Vec<Label>;
        /// Why a `label` labels nothing, if that is so.
        LabelFault = label_fault() -> Option<LabelFault>;
    }
}

request_table! {
    /// What the nodes of a parsed page read, in place of a DOM.
    NodeRead -> NodeReadReply, answered by NodeReads {
        Record = record() -> NodeRecord;
        TextContent = text_content() -> String;
        OuterHtml = outer_html() -> String;
        InnerHtml = inner_html() -> String;
        /// `outerHTML`, if the element had no children.
        EmptyHtml = empty_html() -> String;
        Property = property(name: LiveProperty) -> Value;
        SelectedOptions = selected_options() -> Vec<NodeId>;
        ById = by_id(id: String) -> Option<NodeId>;
        Matches = matches(selector: String) -> bool;
        Closest = closest(selector: String) -> Option<NodeId>;
        SelectFirst = select_first(selector: String) -> Option<NodeId>;
        SelectAll = select_all(selector: String) -> Vec<NodeId>;
    }
}
