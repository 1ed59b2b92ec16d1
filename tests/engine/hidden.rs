use serde_json::{Value, json};

use crate::support::{TestPage, check_each};

/// Such as `div style display: none`.
fn print(page: &TestPage, reason: &Value) -> String {
    let cause = &reason["cause"];
    let words = [cause["kind"].as_str(), cause["source"]["declaration"].as_str()];
    let words: Vec<_> = words.into_iter().flatten().collect();
    format!("{} {}", page.label(&reason["culprit"]), words.join(" "))
}

#[track_caller]
fn check_hidden(html: &str, expected: &str) {
    hidden_differs(html, expected, expected);
}

/// Expects the reasons why role queries leave the element out, and `""` if they do not.
#[track_caller]
fn hidden_differs(html: &str, upstream: &str, browser: &str) {
    check_each(html, [upstream, browser], |page| {
        let reasons = page.fact("whyInaccessible", &json!({}));
        let reasons: Vec<_> =
            reasons.as_array().unwrap().iter().map(|it| print(page, it)).collect();
        assert_eq!(page.fact("inaccessible", &json!({})), !reasons.is_empty(), "{html}");
        reasons.join(", ").into()
    });
}

#[track_caller]
fn check_invisible(html: &str, jest_dom: &str, browser: &str) {
    check_each(html, [jest_dom, browser], |page| match page.fact("whyInvisible", &json!({})) {
        Value::Null => "".into(),
        reason => print(page, &reason).into(),
    });
}

#[test]
fn attributes_and_styles_hide_a_subtree() {
    check_hidden("<p></p>", "");
    check_hidden("<p hidden></p>", "p hiddenAttribute");
    check_hidden("<div aria-hidden=true><p id=it aria-hidden=false></div>", "div ariaHidden");
    check_hidden(
        "<style>div {display: none}</style><div><p id=it></div>",
        "div style display: none",
    );
    check_hidden("<dialog><p id=it></dialog>", "dialog closed");
    check_hidden("<p style='opacity: 0'></p>", "");
}

#[test]
fn the_two_outermost_causes_are_named() {
    let html = "<main hidden><div aria-hidden=true><p id=it hidden></div></main>";
    check_hidden(html, "main hiddenAttribute, div ariaHidden");
}

#[test]
fn a_child_can_undo_visibility() {
    let page = |own| format!("<div style='visibility: hidden'><p id=it style='{own}'></div>");
    check_hidden(&page(""), "div style visibility: hidden");
    check_hidden(&page("visibility: visible"), "");
    check_invisible(&page("visibility: visible"), "div style visibility: hidden", "");
}

#[test]
fn what_only_a_browser_hides() {
    for (html, reason) in [
        ("<p style='visibility: collapse'></p>", "p style visibility: collapse"),
        ("<div inert><p id=it></div>", "div inertAttribute"),
        ("<details><summary>A</summary><p id=it></details>", "details closed"),
        ("<div hidden=until-found><p id=it></div>", "div hiddenUntilFound"),
        (
            "<div style='content-visibility: hidden'><p id=it></div>",
            "div style content-visibility: hidden",
        ),
        ("<div><template shadowrootmode=open></template><p id=it></div>", "div noSlot"),
        ("<video><a id=it></a></video>", "video skipsChild"),
        ("<svg><defs><a id=it /></defs></svg>", "svg skipsChild"),
    ] {
        hidden_differs(html, "", reason);
    }
    hidden_differs("<p hidden style='display: block'></p>", "p hiddenAttribute", "");
}

#[test]
fn visibility_is_about_what_is_drawn() {
    check_invisible("<div aria-hidden=true inert><p id=it></div>", "", "");
    check_invisible(
        "<div style='opacity: 0'><p id=it></div>",
        "div style opacity: 0",
        "div style opacity: 0",
    );
    check_invisible("<details><summary id=it>A</summary></details>", "", "");
    check_invisible("<details><summary>A</summary></details>", "details closed", "");
    check_invisible("<progress><a id=it></a></progress>", "", "progress skipsChild");
    check_invisible("<svg><defs><a id=it /></defs></svg>", "", "svg skipsChild");
}
