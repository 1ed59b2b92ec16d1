//! The short cuts that large and deep pages take give the same answers as the long way.

use std::fmt::Write;

use fastrand::Rng;
use ferret_dom::dom::NodeId;
use serde_json::{Value, json};

use crate::support::{SEMANTICS, TestPage};

fn elements(page: &TestPage) -> Vec<NodeId> {
    page.page.tree.elements_below(page.body()).map(|(id, _)| id).collect()
}

fn describe(page: &TestPage, nodes: &[NodeId], fact: &Value) -> Vec<Value> {
    let operation = json!({"describe": {"fact": fact, "nodes": nodes}});
    serde_json::from_value(page.send(&operation, &Value::Null, &[])["done"].take()).unwrap()
}

#[test]
fn deep_names_are_the_same_together_and_alone() {
    let levels = [
        "<div role=button>a ",
        "<span>b",
        "<div title=t>",
        "<table><tr><td>c",
        "<b aria-hidden=false> d",
    ];
    let oddities = [
        "<div hidden>",
        "<div aria-hidden=true>",
        "<div style='visibility: hidden'>",
        "<div style='visibility: visible'>",
        "<i aria-labelledby=nN></i>",
        "<i aria-owns=nN></i>",
        "<label for=nN>e</label>",
        "<input id=nN value=v>",
    ];
    for seed in 0..24 {
        let rng = &mut Rng::with_seed(seed);
        let mut html = String::new();
        for depth in 0..70 {
            write!(html, "{}<i id=n{depth}>{depth}</i>", rng.choice(levels).unwrap()).unwrap();
        }
        for _ in 0..seed % 4 {
            let places: Vec<_> = html.match_indices("<i id").map(|(at, _)| at).collect();
            let oddity = rng.choice(oddities).unwrap().replace('N', &rng.usize(..70).to_string());
            html.insert_str(rng.choice(places).unwrap(), &oddity);
        }
        html += &"</td></tr></table>".repeat(70);
        html.insert_str(0, "<div role=button>");
        html += if seed % 3 == 0 { "<i aria-labelledby=n69></i>" } else { "" };
        for semantics in SEMANTICS {
            let (page, fact) = (TestPage::new(&html, semantics), json!({"queryName": {}}));
            let mut nodes = elements(&page);
            rng.shuffle(&mut nodes);
            let alone: Vec<_> =
                nodes.iter().flat_map(|&id| describe(&page, &[id], &fact)).collect();
            assert_eq!(describe(&page, &nodes, &fact), alone, "seed {seed}, {semantics}");
        }
    }
}

#[test]
fn tables_nested_as_deep_as_the_parser_allows_are_named() {
    for semantics in SEMANTICS {
        let page = TestPage::new(&"<table><tr><th>x".repeat(1000), semantics);
        let names = describe(&page, &elements(&page), &json!({"queryName": {}}));
        assert_eq!(names.last().unwrap(), "x");
    }
}

/// One copy leaves the buckets too small for any short cut.
#[test]
fn repeated_rules_decide_as_their_last_copies_do() {
    let rules = [
        "p {display: V}",
        "p {display: V !important}",
        "@layer a {p {display: V}}",
        "@layer b {p {display: V !important}}",
        "@scope (.kN) {p {display: V}}",
        "@scope (div) to (.kN) {p {display: V}}",
        ".kN { & > p {display: V}}",
        ".kN p {display: V}",
        "p {--v: V; display: var(--v)}",
        "@container style(--v: none) {p {display: V}}",
    ];
    for seed in 0..60 {
        let rng = &mut Rng::with_seed(seed);
        let mut sheet = || {
            let value = rng.choice(["none", "flex", "grid", "revert-layer", "revert"]).unwrap();
            let rule = rng.choice(rules).unwrap().replace('V', value);
            format!("<style>{}</style>", rule.replace('N', &rng.usize(..6).to_string()))
        };
        let sheets: String = (0..12).map(|_| sheet()).collect();
        let body = [0, 1, 2, 3, 4, 5].map(|n| format!("<div class=k{n}><p></p>")).concat();
        let displays = |copies| {
            let page = TestPage::new(&(sheets.repeat(copies) + &body), "browser");
            let nodes = elements(&page).split_off(12 * copies);
            describe(&page, &nodes, &json!({"styles": {"properties": ["display"]}}))
        };
        assert_eq!(displays(50), displays(1), "{sheets}");
    }
}

#[test]
fn many_scoped_rules_each_reach_their_own_element() {
    let values = ["none", "flex", "grid"];
    for prelude in ["", "(.kN)"] {
        let row = |n: usize| {
            let css = format!("@scope {prelude} {{p {{display: {}}}}}", values[n % 3]);
            format!("<div class=kN><style>{css}</style><p></p></div>").replace('N', &n.to_string())
        };
        let page = TestPage::new(&(0..90).map(row).collect::<String>(), "browser");
        let nodes: Vec<_> = elements(&page).into_iter().skip(2).step_by(3).collect();
        let expected: Vec<_> = (0..90).map(|n| json!([values[n % 3]])).collect();
        assert_eq!(
            describe(&page, &nodes, &json!({"styles": {"properties": ["display"]}})),
            expected
        );
    }
}
