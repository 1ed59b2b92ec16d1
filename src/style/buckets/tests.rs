//! Random crowded sheets on random trees: no selector that matches may be left out.

use std::fmt::Write;

use fastrand::Rng;
use selectors::parser::{Component, ParseRelative};

use super::{Buckets, Conditions, Entries, ReachCache, Target};
use crate::dom::{NodeId, Tree};
use crate::html::{Input, Options, parse};
use crate::style::select::{Matcher, MatchingContext, SelectorParser, components_of};
use crate::style::selector::{Dialect, Selector};

const NAMES: usize = 12;

fn random_tree(rng: &mut Rng) -> Tree {
    let mut html = String::new();
    for _ in 0..60 {
        let tag = rng.choice([
            "div",
            "div",
            "section",
            "input type=checkbox",
            "input type=checkbox checked",
        ]);
        let [id, class, value] = [(); 3].map(|()| rng.usize(..NAMES));
        let attributes =
            format!("id=i{id} class='x k{class}' data-k='Some-long-start-{value}-and-a-long-end'");
        write!(html, "<{} {attributes} lang={value}>text", tag.unwrap()).unwrap();
        html += rng.choice(["", "</div>", "</section>", "</div></section>"]).unwrap();
    }
    parse(&Input::Text(html), &Options::default()).unwrap().tree
}

/// `shape` decides all but the names, so that many selectors have the same paths.
fn compound(shape: &mut Rng, names: &mut Rng, depth: usize) -> String {
    let n = names.usize(..NAMES);
    match shape.usize(..if depth == 0 { 18 } else { 13 }) {
        0 | 1 => "*".into(),
        2 => "div".into(),
        3 => format!(".k{n}"),
        4 => format!("#i{n}:checked"),
        5 => format!("section.x.k{n}"),
        6 => format!("[lang='{n}']"),
        7 => format!("[data-k*='-{n}-']"),
        8 => format!("[data-k^='some-long-start-{n}' i]"),
        9 => format!("[class~=k{n}]"),
        10 => format!(
            ":nth-{}({})",
            shape.choice(["child", "last-child", "of-type", "last-of-type"]).unwrap(),
            n % 4
        ),
        11 => format!(":not(.k{n})"),
        12 => format!("[data-k$='{n}-and-a-long-end']"),
        13 => format!(":where({})", complex(shape, names, 1)),
        14 => format!(":is({}, {})", complex(shape, names, 1), complex(shape, names, 1)),
        _ => format!(":has({}{})", combinator(shape), complex(shape, names, 1)),
    }
}

fn combinator(shape: &mut Rng) -> &'static str {
    shape.choice([" ", " > ", " + ", " ~ "]).unwrap()
}

fn complex(shape: &mut Rng, names: &mut Rng, depth: usize) -> String {
    let mut text = compound(shape, names, depth);
    for _ in 0..shape.usize(..3) {
        text = text + combinator(shape) + &compound(shape, names, depth);
    }
    text
}

struct Sheet<'a>(&'a [Selector], Matcher<'a>);

impl<'a> Entries<'a, usize> for Sheet<'a> {
    type Identity = ();

    fn identity(&self, _: &usize) -> Option<()> {
        None
    }

    fn conditions(&self, entry: &usize) -> Conditions<'a> {
        Conditions { selector: components_of(&self.0[*entry]), scope: None }
    }

    fn may_match(&self, component: &'a Component<Dialect>, node: NodeId) -> bool {
        self.1.matches_compound(std::slice::from_ref(component), node, MatchingContext::default())
    }
}

/// For each element and selector: whether it is a candidate, and whether it matches.
fn check(tree: &Tree, texts: &[String]) -> Vec<(bool, bool)> {
    let parse = |text: &String| {
        SelectorParser::default().parse_list(text, ParseRelative::No).unwrap().slice()[0].clone()
    };
    let selectors: Vec<_> = texts.iter().map(parse).collect();
    let mut buckets = Buckets::default();
    for (index, selector) in selectors.iter().enumerate() {
        buckets.insert(components_of(selector), index);
    }
    let (sheet, cache) = (Sheet(&selectors, Matcher::new(tree, None)), ReachCache::default());
    let mut outcomes = Vec::new();
    for (node, element) in tree.elements_below(NodeId::new(1).unwrap()) {
        let mut is_candidate = vec![false; texts.len()];
        let target = Target { tree, node, element, cache: &cache };
        buckets.for_each_candidate(target, &sheet, |&index| is_candidate[index] = true);
        for (index, selector) in selectors.iter().map(components_of).enumerate() {
            let is_match =
                Matcher::new(tree, None).matches(selector, node, MatchingContext::default());
            // A matcher that has worked for long searches by rare keys, and a new one does not.
            assert_eq!(
                sheet.1.matches(selector, node, MatchingContext::default()),
                is_match,
                "{}",
                texts[index]
            );
            assert!(is_candidate[index] || !is_match, "{} was left out", texts[index]);
            outcomes.push((is_candidate[index], is_match));
        }
    }
    outcomes
}

#[test]
fn no_match_is_left_out() {
    let mut outcomes = Vec::new();
    for seed in 0..150 {
        let names = &mut Rng::with_seed(!seed);
        let texts: Vec<_> =
            (0..super::CROWDED).map(|_| complex(&mut Rng::with_seed(seed), names, 0)).collect();
        outcomes.extend(check(&random_tree(names), &texts));
    }
    assert!(outcomes.iter().filter(|it| it.1).count() > 5000);
}

#[test]
fn an_element_is_tried_against_few_of_many_rules() {
    const COUNT: usize = 100;
    let row = |n| {
        format!(
            "<input id=t{n} type=checkbox><div class=c{n} data-k=k{n}-><b class=k{n}></b></div>"
        )
    };
    let html: String = (0..COUNT).map(row).collect();
    let tree = parse(&Input::Text(html), &Options::default()).unwrap().tree;
    for shape in [
        "#tN:checked ~ div",
        "#tN + div",
        "div:has(.kN)",
        ":where(.cN > :not(:last-child))",
        ".cN b",
        "[data-k='kN-']",
        "[data-k*='kN-']",
        "div:nth-child(N)",
        ":is(.cN, .kN)",
    ] {
        let texts: Vec<_> = (0..COUNT).map(|n| shape.replace('N', &n.to_string())).collect();
        let candidates = check(&tree, &texts).iter().filter(|it| it.0).count();
        assert!(candidates <= 2 * COUNT, "{shape}: {candidates}");
    }
}
