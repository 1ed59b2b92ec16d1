//! Lists the elements that bring a sheet to a page, as a browser chooses them.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use url::Url;

use super::store::Store;
use crate::dom::{Element, Namespace, NodeId};
use crate::html::Parsed;

/// A `link` or a `style`.
pub struct Owner<'a> {
    pub id: NodeId,
    pub element: &'a Element,
    pub line: u32,
    /// Its document or shadow root.
    pub root: NodeId,
    pub base: Rc<Url>,
    /// Whether it belongs to a set of sheets other than the preferred one.
    pub is_alternate: bool,
}

impl<'a> Owner<'a> {
    /// `None` for a `style`.
    pub fn href(&self) -> Option<&'a str> {
        self.element.attribute("href").filter(|_| self.element.tag() == "link")
    }

    fn is_optional(&self) -> bool {
        self.href().is_some() && has_rel(self.element, "alternate")
    }

    fn title(&self) -> Option<&'a str> {
        self.element.attribute("title").filter(|it| !it.is_empty() && self.root.index() == 0)
    }
}

fn has_rel(element: &Element, keyword: &str) -> bool {
    let rel = element.attribute("rel").unwrap_or_default();
    rel.split_ascii_whitespace().any(|it| it.eq_ignore_ascii_case(keyword))
}

fn brings_sheet(element: &Element) -> bool {
    let is_css = |kind: &str| kind.is_empty() || kind.eq_ignore_ascii_case("text/css");
    let kind = || element.attribute("type").unwrap_or_default();
    match (element.namespace, element.tag()) {
        (Namespace::Html | Namespace::Svg, "style") => is_css(kind()),
        (Namespace::Html, "link") => {
            let href = element.attribute("href").unwrap_or_default().trim_ascii();
            has_rel(element, "stylesheet")
                && !(href.is_empty() || href.starts_with('#') || element.has("disabled"))
                && is_css(kind().split(';').next().unwrap_or_default().trim_ascii())
        }
        _ => false,
    }
}

fn default_style(element: &Element) -> Option<&str> {
    element.attribute("http-equiv").filter(|it| it.eq_ignore_ascii_case("default-style"))?;
    element.attribute("content").filter(|it| !it.is_empty())
}

/// In tree order within each root.
pub fn list<'a>(Parsed { tree, markup, .. }: &'a Parsed, store: &Store) -> Vec<Owner<'a>> {
    let document = NodeId::from_index(0);
    let (mut base, mut has_base) = (Rc::new(store.page_url()), false);
    let owner = |id, element, line, root, base: &Rc<Url>| {
        let (base, is_alternate) = (base.clone(), false);
        Owner { id, element, line, root, base, is_alternate }
    };
    let mut owners: Vec<_> = (markup.xml_sheets.iter().filter(|(link, _)| brings_sheet(link)))
        .map(|(link, line)| owner(document, link, *line, document, &base))
        .collect();
    // The first name given wins, whether by a sheet or by a `meta`.
    let proposed = |it: &Owner<'a>| it.title().filter(|_| !it.is_optional());
    let (mut roots, mut preferred) = (vec![document], owners.iter().find_map(proposed));
    while let Some(root) = roots.pop() {
        for (id, element) in tree.elements_below(root) {
            roots.extend(tree.shadow_root(id));
            match (element.tag(), root == document) {
                ("link" | "style", _) if brings_sheet(element) => {
                    owners.push(owner(id, element, markup.lines[id.index()], root, &base));
                    preferred = preferred.or(owners.last().and_then(proposed));
                }
                // A browser has already asked for the sheets that come before it.
                ("base", true) if !has_base && element.has("href") => {
                    let url = element.attribute("href").and_then(|it| store.resolve(&base, it));
                    base = url.filter(|it| it.scheme() != "data").map_or(base, Rc::new);
                    has_base = true;
                }
                ("meta", true) => preferred = preferred.or(default_style(element)),
                _ => {}
            }
        }
    }
    for owner in &mut owners {
        owner.is_alternate = owner.title().map_or(owner.is_optional(), |it| Some(it) != preferred);
    }
    without_repeats(owners)
}

/// Of equal links, the first orders the layers and the last wins. Those between change nothing.
fn without_repeats(mut owners: Vec<Owner<'_>>) -> Vec<Owner<'_>> {
    let mut ends = FxHashMap::default();
    let mut is_needed = vec![true; owners.len()];
    for (index, it) in owners.iter().enumerate().filter(|(_, it)| !it.is_alternate) {
        let Some(href) = it.href() else { continue };
        let key = (it.root, Rc::as_ptr(&it.base), href, it.element.attribute("media"));
        let (first, last) = ends.entry(key).or_insert((index, index));
        is_needed[*last] = last == first;
        *last = index;
    }
    let mut is_needed = is_needed.into_iter();
    owners.retain(|_| is_needed.next() == Some(true));
    owners
}
