//! "Certain, or ask the host": what the host-compatible cascade settles alone, and what it asks.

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
    let mut page = TestPage::new(html, "compatible");
    page.update(
        json!({"quirks": {"fingerprint": "tests", "stylesProbes": true, "hasPlainCssom": true}}),
    );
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
