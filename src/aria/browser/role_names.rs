//! The concrete roles of WAI-ARIA 1.3, DPUB-ARIA and Graphics ARIA, by how they are named.

use super::super::naming_role::NamingRole;

#[rustfmt::skip]
const ROLES: [(NamingRole, &[&str]); 9] = [
    (NamingRole::Button, &["button"]),
    (NamingRole::Presentational, &["none"]),
    (NamingRole::Unnamed, &[
        "generic", "caption", "code", "definition", "deletion", "emphasis", "insertion", "mark",
        "paragraph", "strong", "subscript", "suggestion", "superscript", "time",
    ]),
    (NamingRole::FromContent, &[
        "cell", "checkbox", "columnheader", "gridcell", "heading", "link", "menuitem",
        "menuitemcheckbox", "menuitemradio", "option", "radio", "row", "rowheader", "switch", "tab",
        "term", "tooltip", "treeitem", "doc-backlink", "doc-biblioref", "doc-glossref",
        "doc-noteref", "doc-subtitle", "graphics-object",
    ]),
    (NamingRole::Chooser, &["combobox", "listbox"]),
    (NamingRole::Textbox, &["textbox", "searchbox"]),
    (NamingRole::Range, &["meter", "progressbar", "scrollbar", "slider", "spinbutton"]),
    (NamingRole::Other, &["list", "listitem", "region"]),
    (NamingRole::Container, &[
        "alert", "alertdialog", "application", "article", "banner", "blockquote", "comment",
        "complementary", "dialog", "document", "feed", "figure", "form", "grid", "group", "img",
        "log", "main", "marquee", "menu", "menubar", "navigation", "note", "radiogroup", "rowgroup",
        "search", "sectionheader", "separator", "status", "table", "tablist", "tabpanel", "timer",
        "toolbar", "tree", "treegrid", "graphics-document", "graphics-symbol", "doc-abstract",
        "doc-acknowledgments", "doc-afterword", "doc-appendix", "doc-biblioentry",
        "doc-bibliography", "doc-chapter", "doc-colophon", "doc-conclusion", "doc-cover",
        "doc-credit", "doc-credits", "doc-dedication", "doc-endnote", "doc-endnotes",
        "doc-epigraph", "doc-epilogue", "doc-errata", "doc-example", "doc-footnote", "doc-foreword",
        "doc-glossary", "doc-index", "doc-introduction", "doc-notice", "doc-pagebreak",
        "doc-pagefooter", "doc-pageheader", "doc-pagelist", "doc-part", "doc-preface",
        "doc-prologue", "doc-pullquote", "doc-qna", "doc-tip", "doc-toc", "contentinfo",
        "sectionfooter", "math",
    ]),
];

const SYNONYMS: [(&str, &str); 3] =
    [("presentation", "none"), ("image", "img"), ("directory", "list")];

/// The role that a token of the `role` attribute stands for.
pub fn canonical_role(token: &str) -> Option<&'static str> {
    let names = ROLES.iter().flat_map(|(_, names)| names.iter().map(|&name| (name, name)));
    names.chain(SYNONYMS).find(|(name, _)| name.eq_ignore_ascii_case(token)).map(|(_, role)| role)
}

pub fn naming_of(role: &str) -> NamingRole {
    let found = ROLES.iter().find(|(_, names)| names.contains(&role));
    found.map_or(NamingRole::Other, |(naming, _)| *naming)
}
