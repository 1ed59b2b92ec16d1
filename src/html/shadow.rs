//! <https://html.spec.whatwg.org/#attr-template-shadowrootmode>

use super::Parsed;
use crate::dom::Element;

#[rustfmt::skip]
const SHADOW_HOST_TAGS: [&str; 18] = [
    "article", "aside", "blockquote", "body", "div", "footer", "h1", "h2", "h3", "h4", "h5", "h6",
    "header", "main", "nav", "p", "section", "span",
];

fn can_be_shadow_host(element: &Element) -> bool {
    SHADOW_HOST_TAGS.contains(&element.html_tag()) || element.html_tag().contains('-')
}

/// Closed roots stay templates, since a live page does not show them either.
pub fn attach_declared_roots(Parsed { tree, markup, .. }: &mut Parsed, is_mhtml: bool) {
    let mut templates: Vec<_> = markup.templates.iter().map(|(&id, &root)| (id, root)).collect();
    // If a shadow host has two such templates, the first wins.
    templates.sort_unstable();
    for (template, content) in templates {
        // Chromium has a name of its own for the attribute in the archives that it saves.
        let saved_mode = tree.attribute(template, "shadowmode").filter(|_| is_mhtml);
        let mode = tree.attribute(template, "shadowrootmode").or(saved_mode).unwrap_or_default();
        if mode.eq_ignore_ascii_case("open")
            && let Some(host) = tree.parent(template)
            && tree.element(host).is_some_and(can_be_shadow_host)
            && tree.shadow_root(host).is_none()
        {
            tree.detach(template);
            tree.attach_shadow(host, content);
        }
    }
}
