use super::SelectorList;
use crate::dom::{NodeId, Tree};
use crate::html::{Input, Options, parse};

fn tree_of(html: &str) -> Tree {
    parse(&Input::Text(html.into()), &Options::default()).unwrap().tree
}

fn select(tree: &Tree, selector: &str) -> Vec<NodeId> {
    SelectorList::parse(selector).unwrap().select_all(tree, NodeId::new(1).unwrap())
}

/// Each case is a selector, and the ids of the matches that have one.
#[track_caller]
fn check(html: &str, cases: &[(&str, &str)]) {
    let tree = tree_of(html);
    for &(selector, expected) in cases {
        let found = select(&tree, selector).into_iter();
        let ids: String = found.filter_map(|id| tree.attribute(id, "id")).collect();
        assert_eq!(ids, expected, "{selector}");
    }
}

#[test]
fn structure() {
    let html = "<ul id=u><li id=a class='x y'><b id=b></b></li> <li id=c>c</li><p id=d></p><li id=e class=x></ul>";
    #[rustfmt::skip]
    check(html, &[
        ("LI", "ace"), (".x.y", "a"), (".X", ""), ("ul b", "b"), ("ul > b", ""), ("#a + *", "c"),
        ("#a ~ li", "ce"), ("#e, #a", "ae"), ("li:first-child", "a"), ("li:last-child", "e"),
        ("ul :only-child", "b"), ("ul > :only-of-type", "d"), ("li:nth-child(2n)", "ce"),
        ("li:nth-of-type(3)", "e"), ("ul > :nth-last-child(-n+2)", "de"),
        (":nth-child(2 of .x)", "e"), ("ul :empty", "bde"), (":root > * > *", "u"),
        ("li:not(.x, p)", "c"), (":is(p, b, :nonsense)", "bd"), (":where(ul) > p", "d"),
        ("li:has(b)", "a"), ("[id]:has(> b)", "a"), ("li:has(+ p)", "c"), ("li:has(~ p + .x)", "ac"),
        ("ul:has(li b)", "u"), ("li:has(li b)", ""), ("li::before", ""), ("li:hover", ""),
    ]);
}

#[test]
fn attributes() {
    let html = "<a id=a lang=en-GB title='One two' type=Text href></a>\
        <svg id=s viewBox='0 0 1 1'><a id=b xlink:href=x /><foreignObject id=f /></svg>";
    #[rustfmt::skip]
    check(html, &[
        ("[TITLE]", "a"), ("[title='one two']", ""), ("[title='one two' i]", "a"), ("[type=text]", "a"),
        ("[type=text s]", ""), ("[title~=two]", "a"), ("[lang|=en]", "a"), ("[title^=On][title$=wo]", "a"),
        ("[title*='']", ""), ("[viewBox]", "s"), ("foreignObject", "f"), ("[href]", "a"),
        ("[*|href]", "ab"), (":any-link", "ab"), (":lang(en)", "a"), (":lang('*-GB')", "a"),
    ]);
}

#[test]
fn form_states() {
    let html = "<form id=f><input id=a type=radio name=r checked><input id=b type=radio name=r checked>\
        <input id=c type=radio name=s><input id=d required placeholder=p>\
        <input id=e type=number max=3 value=4><button id=g></button></form>\
        <fieldset id=h disabled><legend><input id=i readonly></legend><input id=j></fieldset>\
        <select id=k><option id=l></select><p id=m contenteditable dir=auto>שלום<b id=n></b></p>";
    #[rustfmt::skip]
    check(html, &[
        (":checked", "bl"), (":default", "abg"), (":indeterminate", "c"), (":required", "d"),
        (":placeholder-shown", "d"), (":out-of-range", "e"), (":invalid", "fde"), (":disabled", "hj"),
        ("fieldset :enabled", "i"), (":read-write", "demn"), (":dir(rtl)", "mn"), (":focus", ""),
    ]);
}

#[test]
fn scope_is_the_element_asked() {
    let tree = tree_of("<div id=a><p id=b><b id=c></b></p></div>");
    let [a, b, c] = select(&tree, "[id]")[..] else { panic!() };
    let list = |text| SelectorList::parse(text).unwrap();
    assert_eq!(list(":scope > *").select_all(&tree, a), [b]);
    assert_eq!(list("div *").select_first(&tree, b), Some(c));
    assert_eq!(list(":has(> :scope)").closest(&tree, c), Some(b));
    assert!(list(":scope").matches(&tree, c));
}

#[test]
fn invalid_selectors_are_named() {
    let too_deep = format!("{}a{}", ":not(".repeat(100_000), ")".repeat(100_000));
    for text in ["", "a[", "a,", "> a", "#1", ":nope", "::nope", "x|a", ":has(:has(a))", &too_deep]
    {
        let message = SelectorList::parse(text).unwrap_err().to_string();
        assert_eq!(message, format!("'{text}' is not a valid selector"));
    }
}

/// Without the matcher's cache, none of these would ever end.
#[test]
fn searches_do_not_multiply() {
    let tree = tree_of(&format!("{}{}", "<div>".repeat(1000), "<p></p>".repeat(5000)));
    for selector in [
        format!("b{}", " div".repeat(30)),
        format!("b{}", " ~ p".repeat(30)),
        format!(":has({}b)", "div ".repeat(30)),
        format!("{}b{}", ":is(".repeat(20), " *)".repeat(20)),
    ] {
        assert_eq!(select(&tree, &selector), []);
    }
}

#[test]
fn a_long_selector_does_not_overflow_the_stack() {
    let tree = tree_of(&format!("{}<b>", "<p></p>".repeat(30_000)));
    assert_eq!(select(&tree, &format!("{}b", "p + ".repeat(30_000))).len(), 1);
}
