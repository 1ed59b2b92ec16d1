//! Browser semantics with the state that markup does not show.

use serde_json::{Value, json};

use crate::support::{TestPage, check_each, check_fact};

fn by_id(page: &TestPage, id: &str) -> Value {
    let mut elements = page.page.tree.elements_below(page.body());
    json!(elements.find(|(_, element)| element.attribute("id") == Some(id)).unwrap().0)
}

/// `state` is given the number of the element with the id `x`, and that of the subject.
fn page_with(html: &str, state: impl Fn(Value, Value) -> Value) -> TestPage {
    let mut page = TestPage::new(html, "browser");
    let other = if html.contains("id=x") { by_id(&page, "x") } else { Value::Null };
    page.update(json!({"platform": state(other, json!(page.subject()))}));
    page
}

#[track_caller]
fn check_with_modal(html: &str, expected: &[&str]) {
    let page = page_with(html, |x, _| json!({"modals": [x]}));
    let reasons = page.fact("whyInaccessible", &json!({}));
    let causes: Vec<_> =
        reasons.as_array().unwrap().iter().map(|it| &it["cause"]["kind"]).collect();
    assert_eq!(causes, expected, "{html}");
    assert_eq!(page.fact("inaccessible", &json!({})), !expected.is_empty(), "{html}");
}

#[test]
fn a_modal_makes_all_outside_it_inert() {
    check_with_modal("<hr><dialog id=x open></dialog>", &["outsideModal"]);
    check_with_modal("<main><dialog id=x open></dialog></main>", &["outsideModal"]);
    check_with_modal(
        "<hr hidden><dialog id=x open></dialog>",
        &["hiddenAttribute", "outsideModal"],
    );
    check_with_modal("<dialog id=x open><hr id=it></dialog>", &[]);
}

#[test]
fn a_modal_escapes_an_ancestor_that_is_still_rendered() {
    for hiding in ["inert", "aria-hidden=true", "style=visibility:hidden"] {
        check_with_modal(&format!("<div {hiding}><dialog id=x open><hr id=it>"), &[]);
    }
    check_with_modal("<div hidden><dialog id=x open><hr id=it>", &["hiddenAttribute"]);
    check_with_modal("<div inert><dialog id=x open inert><hr id=it>", &["inertAttribute"]);
}

#[test]
fn a_label_outside_a_modal_names_a_control_inside() {
    for html in [
        "<label for=it>Size</label><dialog id=x open><input id=it></dialog>",
        "<label>Size<dialog id=x open><input id=it></dialog></label>",
    ] {
        let page = page_with(html, |x, _| json!({"modals": [x]}));
        assert_eq!(page.fact("name", &json!({})), "Size", "{html}");
    }
}

#[test]
fn an_inert_label_gives_its_own_text_and_attributes() {
    for (label, expected) in [
        ("<label for=it inert>a <b>b</b> <img alt=c></label>", "a c"),
        ("<label for=it inert aria-label=a>b</label>", "a"),
        ("<label for=it inert aria-hidden=true>a</label>", ""),
        ("<label for=it inert style=visibility:hidden>a</label>", ""),
        ("<style>label::after {content: '*'}</style><label for=it inert>a</label>", "a"),
        ("<label id=ref inert>a</label>", "a"),
        ("<p id=ref inert aria-label=a>b</p>", "a"),
        ("<p id=ref inert>a <img alt=b></p>", ""),
        ("<p id=ref>a <img inert alt=b></p>", "a"),
    ] {
        let page = TestPage::new(&format!("{label}<input id=it aria-labelledby=ref>"), "browser");
        assert_eq!(page.fact("name", &json!({})), expected, "{label}");
    }
}

#[test]
fn a_popovers_button_is_expanded_with_it() {
    let expanded = json!({"state": "expanded"});
    for (button, has_state) in [
        ("<button popovertarget=x aria-expanded=true></button>", true),
        ("<input type=button popovertarget=x>", true),
        ("<button commandfor=x command=show-popover></button>", true),
        ("<button commandfor=x command=--own></button>", false),
        ("<button popovertarget=x disabled></button>", false),
        ("<form><button id=it popovertarget=x></button></form>", false),
        ("<b role=button popovertarget=x></b>", false),
    ] {
        let html = format!("{button}<p id=x popover></p>");
        let closed = page_with(&html, |_, _| json!({})).fact("state", &expanded);
        let open = page_with(&html, |x, _| json!({"popovers": [x]})).fact("state", &expanded);
        let expected = [false, true].map(|is_open| json!(has_state.then_some(is_open)));
        assert_eq!([closed, open], expected, "{html}");
    }
}

#[test]
fn internals_are_defaults_for_attributes() {
    let internals =
        json!({"isFormAssociated": true, "aria": [["role", "switch"], ["aria-label", "A"]]});
    for (html, role, name) in [
        ("<x-y></x-y>", "switch", "A"),
        ("<x-y role=link aria-label=B></x-y>", "link", "B"),
        ("<label>C <x-y id=it aria-label=''></x-y></label>", "switch", "C"),
    ] {
        let page = page_with(html, |_, it| json!({"internals": [[it, internals]]}));
        assert_eq!(page.fact("roles", &json!({})), json!([role]), "{html}");
        assert_eq!(page.fact("name", &json!({})), name, "{html}");
    }
}

#[test]
fn each_state_replaces_the_last() {
    let html = "<style>p:hover + * {display: none}</style><p><b id=x>B</b></p><x-y id=it></x-y>";
    let mut page = page_with(html, |x, _| json!({"hovered": x}));
    assert_eq!(page.fact("inaccessible", &json!({})), true);
    let references = json!([[page.subject(), "aria-labelledby", [by_id(&page, "x")]]]);
    page.update(json!({"platform": {"references": references}}));
    assert_eq!(page.fact("name", &json!({})), "B");
}

#[test]
fn a_state_that_names_no_element_is_refused() {
    let mut page = TestPage::new("<hr>", "browser");
    let update = serde_json::from_value(json!({"platform": {"modals": [999]}})).unwrap();
    assert!(page.page.update(update).is_err());
}

#[test]
fn a_combobox_gives_its_selected_option_to_a_label() {
    let list = "<ul role=listbox><li role=option aria-selected=true>2<li role=option>3</ul>";
    for focus in ["", "tabindex=0"] {
        let html =
            format!("<label><input id=it>Ring <b role=combobox {focus}>Pick{list}</b></label>");
        check_fact(&html, "name", ["Ring 2", "Ring 2"]);
    }
}

#[test]
fn an_empty_alt_keeps_a_title_out_of_the_name_of_a_parent() {
    check_fact("<button><img alt='' title=Icon> Save</button>", "name", ["Save", "Save"]);
    check_fact("<img alt='' title=Icon>", "name", ["", "Icon"]);
}

#[test]
fn a_label_that_does_not_count_says_why() {
    let fault = |page: &TestPage| page.fact("labelFault", &json!({}))["kind"].take();
    let label = |ids| format!("<label id=it>A<input aria-labelledby={ids}></label><b id=b>B</b>");
    check_each(&label("gone"), [json!("unknownLabelId"), Value::Null], fault);
    check_each(&label("b"), ["overridden", "overridden"], fault);
    check_each(&label("it"), [Value::Null, Value::Null], fault);
}
