use serde_json::{Value, json};

use crate::support::check_each;

#[track_caller]
fn check_role(html: &str, expected: &str) {
    role_differs(html, expected, expected);
}

/// `""` stands for no role.
#[track_caller]
fn role_differs(html: &str, upstream: &str, browser: &str) {
    check_each(html, [upstream, browser], |page| {
        page.fact("roles", &json!({}))[0].as_str().unwrap_or_default().into()
    });
}

#[track_caller]
fn check_mismatch(html: &str, role: &str, expected: [&str; 2]) {
    check_each(html, expected, |page| {
        if page.fact("hasRole", &json!({"role": role})) == true {
            return "has it".into();
        }
        page.fact("roleMismatch", &json!({"role": role}))["kind"].take()
    });
}

#[track_caller]
fn check_state(html: &str, state: &str, expected: [Value; 2]) {
    check_each(html, expected, |page| page.fact("state", &json!({"state": state})));
}

#[test]
fn implicit_roles_go_by_tag_and_attributes() {
    check_role("<button></button>", "button");
    check_role("<a href=#></a>", "link");
    check_role("<a></a>", "generic");
    check_role("<input>", "textbox");
    check_role("<input type=unknown>", "textbox");
    check_role("<input type=range>", "slider");
    check_role("<input type=password>", "");
    check_role("<select></select>", "combobox");
    check_role("<select multiple></select>", "listbox");
    check_role("<section aria-label=A></section>", "region");
    role_differs("<img alt=''>", "presentation", "none");
    role_differs("<input list=none>", "combobox", "textbox");
}

#[test]
fn only_a_browser_looks_at_the_context() {
    role_differs("<article><header id=it></header></article>", "banner", "sectionheader");
    role_differs("<ul role=tablist><li id=it></ul>", "listitem", "none");
    role_differs("<table role=grid><tr><td id=it></table>", "cell", "gridcell");
    role_differs("<div role=option></div>", "option", "generic");
}

#[test]
fn the_role_attribute() {
    check_role("<button role='switch checkbox'></button>", "switch");
    role_differs("<div role='unknown button'></div>", "unknown", "button");
    role_differs("<div role=BUTTON></div>", "BUTTON", "button");
    role_differs("<button role=none></button>", "none", "button");
    role_differs("<button role=''></button>", "", "button");
}

#[test]
fn why_an_element_lacks_a_role() {
    check_mismatch("<div role=region></div>", "region", ["has it", "writtenWithoutName"]);
    check_mismatch("<div role=treeitem></div>", "treeitem", ["has it", "writtenOutsideContainer"]);
    check_mismatch("<button role=none></button>", "none", ["has it", "presentationConflict"]);
    for (html, role, kind) in [
        ("<div role='switch checkbox'></div>", "checkbox", "onlyFallback"),
        ("<a href=# role=button></a>", "link", "overridden"),
        ("<a href=#></a>", "button", "otherRole"),
        ("<input type=password>", "textbox", "inputType"),
        ("<a></a>", "link", "linkWithoutHref"),
        ("<section></section>", "region", "unnamedLandmark"),
        ("<img alt=''>", "img", "decorative"),
        ("<a href=# role=generic></a>", "button", "noRole"),
    ] {
        check_mismatch(html, role, [kind, kind]);
    }
}

#[test]
fn states() {
    let both = |value: Value| [value.clone(), value];
    check_state("<input type=checkbox checked>", "checked", both(json!(true)));
    check_state("<div role=checkbox aria-checked=false></div>", "checked", both(json!(false)));
    check_state("<h3 aria-level=5></h3>", "level", both(json!(5.0)));
    check_state("<h3></h3>", "level", both(json!(3.0)));
    check_state("<a href=# aria-current=page></a>", "current", both(json!("page")));
    check_state(
        "<select><option>A<option id=it selected>B</select>",
        "selected",
        both(json!(true)),
    );
    check_state("<progress value=3 max=5></progress>", "valuenow", [Value::Null, json!(3.0)]);
}
