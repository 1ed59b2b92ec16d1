//! "Certain, or ask the host": what the host-compatible cascade settles alone, and what it asks.

use ferret_dom::js_text::to_utf16;
use ferret_dom::page::Page;
use ferret_dom::protocol::edits::{ADD_DOCUMENT, ADD_ELEMENT, IS_PARTIAL, UPDATE_ELEMENT};
use serde_json::{Value, json};

use crate::support::TestPage;

/// One rule a line, as `selector {name: value}`. A leading `@` makes it conditional.
fn send_rules(page: &mut TestPage, kept: usize, css: &str) {
    let rule = |line: &str| {
        let (selector, block) = line.trim_start_matches('@').split_once(" {").unwrap();
        let (name, value) = block.trim_end_matches('}').split_once(": ").unwrap();
        let declaration = json!([name, value.trim_end_matches('!'), value.ends_with('!')]);
        json!({"selector": selector, "conditional": line.starts_with('@'), "declarations": [declaration]})
    };
    let added: Value = css.lines().map(rule).collect();
    page.update(json!({"hostRules": {"kept": kept, "added": added}}));
}

fn live_page(css: &str, html: &str) -> TestPage {
    page_on_host(&["hasPlainCssom"], css, html)
}

fn page_on_host(traits: &[&str], css: &str, html: &str) -> TestPage {
    let mut quirks = json!({"fingerprint": "tests", "stylesProbes": true});
    for &name in traits {
        quirks[name] = true.into();
    }
    let mut page = TestPage::new(html, "compatible");
    page.update(json!({"quirks": quirks}));
    send_rules(&mut page, 0, css);
    page
}

/// Plays a host on which everything is a visible block, and only selectors with `:hover` match.
/// Returns the fact, and the questions but for those about default styles.
fn ask(page: &TestPage, kind: &str) -> (Value, String) {
    let (mut answers, mut asked) = (Vec::new(), Vec::new());
    loop {
        let mut step =
            page.send(&page.describe(kind, &json!({"boxes": false})), &json!({}), &answers);
        let Some(questions) = step["needsAnswers"].as_array() else {
            return (step["done"][0].take(), asked.join(", "));
        };
        for question in questions {
            let property = question.get("probe").unwrap_or(question)["property"].as_str();
            let answer = match (question["selector"].as_str(), property) {
                (Some(selector), _) => json!(selector.contains(":hover")),
                (_, Some("display")) => json!("block"),
                (_, Some("opacity")) => json!("1"),
                _ => json!("visible"),
            };
            let topic = question["reason"].as_str().or(question["selector"].as_str());
            asked.extend(topic.map(str::to_owned));
            answers.push(json!([question, answer]));
        }
    }
}

#[track_caller]
fn check_hidden(css: &str, html: &str, is_hidden: bool, questions: &str) {
    let found = ask(&live_page(css, html), "inaccessible");
    assert_eq!(found, (is_hidden.into(), questions.into()), "{css} on {html}");
}

const PAGE: &str = "<div class=a><p id=it class=b></p></div>";

#[test]
fn what_every_host_agrees_on_needs_no_question() {
    check_hidden("", PAGE, false, "");
    check_hidden(".a > .b {display: none}", PAGE, true, "");
    check_hidden(".b > .a {display: none}", PAGE, false, "");
    check_hidden(".a {visibility: hidden}", PAGE, true, "");
    check_hidden(".a {visibility: hidden}\n.b {visibility: visible}", PAGE, false, "");
    check_hidden("p {display: none}\n.b {display: flex}", PAGE, false, "");
    check_hidden(".b {display: none}", "<p class=b style='display: grid'>", false, "");
}

#[test]
fn rules_that_differ_but_give_one_verdict_need_no_question() {
    check_hidden("#it {display: flex}\np {display: grid}", PAGE, false, "");
    check_hidden("@.b {display: flex}", PAGE, false, "");
}

#[test]
fn the_host_decides_where_order_and_specificity_disagree() {
    check_hidden("#it {display: none}\np {display: block}", PAGE, false, "competing-rules");
    check_hidden(".b {display: none!}\n.b {display: block}", PAGE, false, "competing-rules");
    check_hidden(".b {display: block}\n.b {display: none!}", PAGE, true, "");
}

#[test]
fn the_host_decides_on_conditions_and_unusual_values() {
    check_hidden("@.b {display: none}", PAGE, false, "conditional-rule");
    check_hidden(".b {display: var(--x)}", PAGE, false, "unusual-value");
    check_hidden("", "<p style='display: NONE'>", false, "unusual-value");
}

#[test]
fn a_selector_is_asked_about_before_a_style() {
    check_hidden(".b:hover {display: none}", PAGE, true, ".b:hover");
    check_hidden(".b:focus {display: none}", PAGE, false, ".b:focus");
    check_hidden(".c:hover {display: none}", PAGE, false, "");
}

#[test]
fn questions_come_in_the_order_of_asking() {
    let selectors: Vec<_> = (0..20).map(|it| format!("p:focus-{it}")).collect();
    let css: Vec<_> = selectors.iter().rev().map(|it| format!("{it} {{display: none}}")).collect();
    check_hidden(&css.join("\n"), PAGE, false, &selectors.join(", "));
}

/// The questions about `PAGE` on a host with these traits.
fn questions_on(traits: &[&str], css: &str) -> String {
    ask(&page_on_host(traits, css, PAGE), "inaccessible").1
}

#[test]
fn a_default_competes_only_where_specificity_counts() {
    assert_eq!(questions_on(&["hasPlainCssom"], "* {display: none}"), "");
    assert!(questions_on(&[], "* {display: none}").starts_with("competing-rules"));
}

#[test]
fn a_variable_needs_no_question_on_a_host_that_keeps_it() {
    let traits = ["keepsVariables"];
    assert_eq!(questions_on(&traits, ".b {display: var(--x, none)}"), "");
    assert_eq!(questions_on(&traits, ".a {visibility: var(--x)}"), "");
    assert_eq!(questions_on(&traits, ".b {all: var(--x)}"), "unusual-value, unusual-value");
    // A host may drop it, which leaves the earlier value.
    let css = ".b {display: none}\n.b {display: var(--x)}";
    assert_eq!(questions_on(&traits, css), "unusual-value");
}

#[test]
fn a_wrapped_selector_concerns_only_the_elements_that_its_argument_allows() {
    let (near, far) = (":where(.a > :not(.c))", ":where(.c > :not(.a))");
    let css = format!("{near} {{display: none}}\n{far} {{display: none}}");
    assert_eq!(questions_on(&["readsWrappedSelectors"], &css), near);
    assert!(questions_on(&[], &css).starts_with("conditional-rule"));
}

#[test]
fn the_wrapped_selector_that_was_probed_needs_no_question() {
    let css = ":where(.a > :not(:last-child)) {display: none}";
    for (html, is_hidden) in [(PAGE, false), ("<div class=a><p id=it></p><p></p></div>", true)] {
        let page = page_on_host(&["hasPlainCssom", "readsWrappedSelectors"], css, html);
        assert_eq!(ask(&page, "inaccessible"), (is_hidden.into(), String::new()));
    }
}

#[test]
fn an_update_keeps_the_first_rules_and_replaces_the_others() {
    // Enough rules under one key to be filed again, which an addition has to undo.
    let crowd: Vec<_> = (0..60).map(|it| format!(".x{it} p {{display: none}}")).collect();
    let mut page = live_page(&crowd.join("\n"), PAGE);
    let mut is_hidden_after = |kept, css| {
        send_rules(&mut page, kept, css);
        ask(&page, "inaccessible").0 == true
    };
    assert!(!is_hidden_after(60, ""));
    assert!(is_hidden_after(60, ".a p {display: none}"));
    assert!(!is_hidden_after(61, ".a p {display: block}"));
    assert!(is_hidden_after(61, ".c {display: block}"));
    assert!(!is_hidden_after(60, ""));
}

#[test]
fn a_name_asks_for_no_display_whose_spaces_would_be_trimmed() {
    let name = |html: &str| {
        let page =
            live_page("i:hover {display: inline}", &format!("<button id=it>{html}</button>"));
        let (name, questions) = ask(&page, "name");
        format!("{} / {questions}", name.as_str().unwrap())
    };
    assert_eq!(name("<i>Save</i> <i></i>"), "Save / ");
    assert_eq!(name("Save<i>d</i>"), "Saved / i:hover");
    assert_eq!(name("a<p></p>b<p>c</p>"), "a b c / ");
}

#[test]
fn a_reason_names_the_rule_that_matches() {
    let page = live_page("p {opacity: 1}\n.b {display: none}\n.b:focus {display: none}", PAGE);
    let origin = &ask(&page, "whyInaccessible").0[0]["cause"]["source"]["origin"];
    assert_eq!(*origin, json!({"kind": "hostRule", "index": 1}));
}

#[test]
fn layout_declarations_come_in_order_unless_one_is_conditional() {
    let css = ".b {overflow: auto}\n.b:focus {overflow: clip}\np {overflow-x: hidden}\n@p {position: fixed}";
    let overflow = json!([["overflow", "auto", false], ["overflow-x", "hidden", false]]);
    let expected = json!([
        {"family": "position", "declarations": null},
        {"family": "overflow", "declarations": overflow},
    ]);
    assert_eq!(ask(&live_page(css, PAGE), "layout").0, expected);
}

#[test]
fn an_important_layout_declaration_is_certain_unless_a_plain_one_follows() {
    let declarations = |css| {
        let mut page = TestPage::new(PAGE, "compatible");
        page.update(json!({"quirks": {"fingerprint": "tests", "stylesProbes": true}}));
        send_rules(&mut page, 0, css);
        ask(&page, "layout").0[0]["declarations"].as_array().map(Vec::len)
    };
    assert_eq!(declarations("p {overflow: auto}\n.b {overflow-x: clip!}"), Some(2));
    assert_eq!(declarations("p {overflow: auto!}\n.b {overflow-x: clip}"), None);
}

#[test]
fn a_role_query_styles_only_what_could_have_the_name() {
    let search = |html: &str, test: Value| {
        let page = live_page("b:hover {display: none}", html);
        let query = json!({"role": "button", "fallbacks": false, "states": []});
        let find = json!({
            "source": {"nameInRole": {"query": query, "hidden": true}},
            "scope": {"container": page.body()},
            "matcher": {"test": test, "trim": false, "collapse": false},
        });
        let step = page.send(&json!({"request": {"find": find}}), &json!({}), &[]);
        if step["done"] == json!([]) { "ruled out" } else { "styled" }
    };
    let check = |html, name: &str, expected| {
        assert_eq!(search(html, json!({"equals": name})), expected, "{name} in {html}");
    };
    check("<button><b>Edit</b></button>", "Save", "ruled out");
    check("<button><b>Edit</b></button>", "", "styled");
    check("<button><b>Save</b> all</button>", "Save it", "ruled out");
    check("<button><b>Save</b> all</button>", "all", "styled");
    check("<button title=Save><b>Edit</b></button>", "Save", "styled");
    check("<button><b aria-label=Save>Edit</b></button>", "Save", "styled");
    check("<button><b><img alt=Save></b></button>", "Save", "styled");
    check("<button><b role=slider aria-valuetext=Save></b></button>", "Save", "styled");
    check("<label>Save<button><b>Edit</b></button></label>", "Save", "styled");
    let pattern = |source| json!({"pattern": {"source": source, "ignoreCase": false}});
    assert_eq!(search("<button><b>Edit</b></button>", pattern("Save")), "ruled out");
    assert_eq!(search("<button><b>Edit</b></button>", pattern("^$")), "styled");
}

/// `<div><p>` from the host's edits, in a document or in no tree.
fn edited_page(css: &str, flags: u32, is_in_document: bool) -> TestPage {
    let mut page = TestPage { page: Page::default(), semantics: "compatible" };
    page.update(json!({"quirks": {"fingerprint": "tests", "stylesProbes": true}}));
    send_rules(&mut page, 0, css);
    let words = [
        [ADD_DOCUMENT, 1].as_slice(),
        &[ADD_ELEMENT, 2, is_in_document.into(), 0, 0, 3, flags, 0],
        &[ADD_ELEMENT, 3, 2, 0, 1, 1, flags, 0],
    ];
    page.page.tree.apply_edits(&words.concat(), &to_utf16("divp")).unwrap();
    page
}

fn set_class(page: &mut TestPage, node: u32, class: char) {
    let text = to_utf16(&format!("class{class}"));
    page.page.tree.apply_edits(&[UPDATE_ELEMENT, node, 0, 1, 0, 5, 1], &text).unwrap();
}

fn about_paragraph(page: &TestPage, fact: &Value) -> Value {
    page.send(&json!({"describe": {"fact": fact, "nodes": [3]}}), &json!({}), &[])
}

#[test]
fn deferred_attributes_are_asked_for_until_they_come_and_only_if_they_count() {
    let mut page = edited_page(".a > .b {display: none}", IS_PARTIAL, true);
    let missed = |page: &TestPage| {
        let step = about_paragraph(page, &json!({"hidesSubtree": {}}));
        step.get("needsAttributes").unwrap_or(&step["done"]).clone()
    };
    assert_eq!(about_paragraph(&page, &json!({"labelText": {}})).get("needsAttributes"), None);
    assert_eq!(missed(&page), json!([3, 2]));
    assert_eq!(missed(&page), json!([3, 2]));
    set_class(&mut page, 3, 'b');
    assert_eq!(missed(&page), json!([2]));
    assert_eq!(missed(&page), json!([2]));
    set_class(&mut page, 2, 'a');
    assert_eq!(missed(&page), json!([true]));
}

#[test]
fn declarations_are_asked_for_only_of_rules_that_match() {
    let mut page = edited_page("", 0, true);
    set_class(&mut page, 3, 'b');
    // So many that the repeats among them are dropped.
    let selectors = [".a"].into_iter().chain([".b"; 60]);
    let added: Value = selectors.map(|it| json!({"selector": it, "conditional": false})).collect();
    page.update(json!({"hostRules": {"kept": 0, "added": added}}));
    let step = |page: &TestPage| about_paragraph(page, &json!({"hidesSubtree": {}}));
    assert_eq!(step(&page)["needsDeclarations"], json!([60]));
    page.update(json!({"declarations": [[60, []]]}));
    assert_eq!(step(&page)["needsDeclarations"], json!([59]));
    let hiding: Value = (1..60).map(|index| json!([index, [["display", "none", false]]])).collect();
    page.update(json!({"declarations": hiding}));
    assert_eq!(step(&page)["done"], json!([true]));
}

#[test]
fn outside_the_document_a_value_is_certain_only_if_no_rule_could_set_it() {
    let is_left_to_host = |css| {
        let mut page = edited_page(css, 0, false);
        set_class(&mut page, 2, 'a');
        set_class(&mut page, 3, 'b');
        let fact = json!({"detachedStyle": {"property": "pointer-events"}});
        about_paragraph(&page, &fact)["done"] == json!([null])
    };
    assert!(!is_left_to_host(".b {display: none}"));
    assert!(!is_left_to_host(".b[disabled] {pointer-events: none}"));
    assert!(is_left_to_host(".a {pointer-events: none}"));
    assert!(is_left_to_host("body > .b {pointer-events: none}"));
}

#[test]
fn a_repeated_search_looks_only_at_what_the_first_pass_left() {
    let buttons = "<button id=it><b>Save</b></button><button><b>Edit</b></button>";
    let page = live_page("b:hover {display: none}", buttons);
    let send = |shortlist: Value| {
        let query = json!({"role": "button", "fallbacks": false, "states": []});
        let find = json!({
            "source": {"nameInRole": {"query": query, "hidden": true}},
            "scope": {"container": page.body()},
            "matcher": {"test": {"equals": "Save"}, "trim": false, "collapse": false},
        });
        let envelope = json!({
            "operation": {"request": {"find": find}},
            "options": {}, "styles": {}, "answers": [], "listsReads": false, "shortlist": shortlist,
        });
        json!(page.page.request(serde_json::from_value(envelope).unwrap()).unwrap())
    };
    assert_eq!(send(Value::Null)["shortlist"], json!([page.subject()]));
    assert_eq!(send(json!([]))["step"], json!({"done": []}));
}
