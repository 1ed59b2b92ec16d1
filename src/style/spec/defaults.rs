//! The user-agent style sheet, and presentational hints.

use std::sync::LazyLock;

use super::declaration::{Declaration, keep_winners, parse_declaration};
use super::media::{Environment, Viewport};
use super::rule_index::{RuleIndex, TreeRules};
use super::sheet::Sheet;
use super::sheets::AttachedSheet;
use crate::dom::{Element, Namespace, NodeId};
use crate::style::select::css_parser;

const HTML_STANDARD_SHEET: &str = include_str!("defaults.css");

/// Where browsers go beyond the HTML standard, and jsdom does not.
const BROWSER_ONLY_SHEET: &str = "
    @namespace 'http://www.w3.org/1999/xhtml';
    @namespace svg 'http://www.w3.org/2000/svg';
    @namespace math 'http://www.w3.org/1998/Math/MathML';
    meter, progress, textarea { display: inline-block }
    frame, frameset, svg|text, svg|foreignObject { display: block }
    audio:not([controls]) { display: none !important }
    img:is([align='left' i], [align='right' i]) { float: left }
    math|math { display: math }
    math|math[display='block' i] { display: block math }";

fn build(is_browser: bool) -> TreeRules {
    let root = NodeId::new(1).expect("1 is not 0");
    let attached: Vec<_> = [HTML_STANDARD_SHEET, if is_browser { BROWSER_ONLY_SHEET } else { "" }]
        .map(|text| AttachedSheet::plain(root, Sheet::parse(text).into()))
        .into();
    let environment = Environment { viewport: Viewport::default(), is_browser };
    RuleIndex::new(&attached, environment).trees.remove(&root).unwrap_or_default()
}

pub fn user_agent_rules(is_browser: bool) -> &'static TreeRules {
    static RULES: [LazyLock<TreeRules>; 2] =
        [LazyLock::new(|| build(false)), LazyLock::new(|| build(true))];
    &RULES[usize::from(is_browser)]
}

/// SVG's presentation attributes, which any rule of the page overrides.
pub fn presentation_hints(element: &Element) -> Vec<Declaration> {
    let mut hints = Vec::new();
    if element.namespace == Namespace::Svg {
        for name in ["display", "visibility", "opacity", "pointer-events"] {
            if let Some(value) = element.attribute(name) {
                parse_declaration(&mut hints, name, &mut css_parser(value));
            }
        }
    }
    hints.retain(|hint| !hint.important);
    keep_winners(hints)
}
