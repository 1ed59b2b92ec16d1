use serde_json::{Value, json};

use crate::support::check_each;

/// Expects the ids of the finds. `?` marks one whose text goes back for JavaScript to judge.
#[track_caller]
fn check_finds(html: &str, source: &Value, test: &Value, expected: [&str; 2]) {
    check_each(html, expected, |page| {
        let matcher = json!({"test": test, "trim": true, "collapse": true});
        let scope = json!({"container": page.body()});
        let finds =
            page.request(&json!({"find": {"source": source, "scope": scope, "matcher": matcher}}));
        let print = |find: &Value| page.label(&find[1]) + if find[2].is_null() { "" } else { "?" };
        let mut ids: Vec<_> = finds.as_array().unwrap().iter().map(print).collect();
        ids.dedup();
        ids.join(" ").into()
    });
}

#[track_caller]
fn check_query(html: &str, source: &Value, text: &str, expected: &str) {
    check_finds(html, source, &json!({"equals": text}), [expected, expected]);
}

fn text() -> Value {
    json!({"text": {"selector": ["*"], "ignore": ["script", "style"]}})
}

#[test]
fn by_text_reads_an_elements_own_text_nodes() {
    check_query("<p id=a> Hi\n there </p><p id=b>Hi <b>there</b></p>", &text(), "Hi there", "a");
    check_query("<p id=a>Hi <b>x</b>there</p>", &text(), "Hi there", "a");
    check_query("<script>Hi</script><input id=a type=submit value=Hi>", &text(), "Hi", "a");
    let selector = json!({"text": {"selector": "p.on", "ignore": []}});
    check_query("<p id=a class=on>Hi</p><p id=b>Hi</p>", &selector, "Hi", "a");
    let shadow = "<div><template shadowrootmode=open><p id=a>Hi</p></template></div>";
    check_finds(shadow, &text(), &json!({"equals": "Hi"}), ["", "a"]);
}

#[test]
fn text_that_javascript_may_judge_otherwise_goes_back() {
    let html = "<p id=a>SAVE all</p><p id=b>Cancel</p><p id=c>İptal</p>";
    check_finds(html, &text(), &json!({"includes": "save"}), ["a c?"; 2]);
    let pattern = |source| json!({"pattern": {"source": source, "ignoreCase": true}});
    check_finds(html, &text(), &pattern("^save"), ["a c?"; 2]);
    check_finds(html, &text(), &pattern("(?<=a)n"), ["body? a? b? c?"; 2]);
}

#[test]
fn by_label_text() {
    let label = json!({"label": {"selector": ["*"], "ariaLabel": true}});
    check_query(
        "<label for=a>Name</label><input id=a><input id=b aria-label=Name>",
        &label,
        "Name",
        "a b",
    );
    check_query("<label>Size <select id=a><option>S</select></label>", &label, "Size", "a");
    check_query("<label for=a>Name</label><div id=a></div>", &label, "Name", "");
    let several = "<i id=x>A</i><i id=y>B</i><input id=a aria-labelledby='x y'>";
    for wanted in ["A", "B", "A B"] {
        check_query(several, &label, wanted, "a");
    }
}

#[test]
fn why_a_label_labels_nothing() {
    for (html, expected) in [
        ("<label><input></label>", None),
        ("<label>A</label><input>", Some("noTarget")),
        ("<label for=a>A</label>", Some("unknownId")),
        ("<label for=a>A</label><input id=a type=hidden>", Some("notLabelable")),
        ("<label for=a>A</label><p id=a></p><input id=a>", Some("repeatedId")),
    ] {
        check_each(html, [expected; 2], |page| page.fact("labelFault", &json!({}))["kind"].take());
    }
}

#[test]
fn by_title_value_and_attribute() {
    check_query(
        "<p id=a title=Hi></p><svg><title id=b>Hi</title></svg>",
        &json!("title"),
        "Hi",
        "a b",
    );
    let controls = "<input id=a value=S><select><option>M<option id=b selected>S</select><textarea id=c>S</textarea>";
    check_query(controls, &json!("displayValue"), "S", "a b c");
    check_query(
        "<p id=a data-k=x></p><p id=b data-k=xy></p>",
        &json!({"attribute": "data-k"}),
        "x",
        "a",
    );
}

#[test]
fn by_role_and_name() {
    let source = |hidden, fallbacks| {
        let query = json!({"role": "button", "fallbacks": fallbacks, "states": []});
        json!({"nameInRole": {"query": query, "hidden": hidden}})
    };
    let html = "<button id=a>Go</button><a id=b role='link button'>Go</a><button>Stop</button>\
        <p aria-hidden=true><button id=c>Go</button>";
    check_query(html, &source(false, false), "Go", "a");
    check_query(html, &source(false, true), "Go", "a b");
    check_finds(html, &source(true, false), &json!({"equals": "Go"}), ["a c", "a"]);
}

#[test]
fn upstream_applies_only_the_first_state_filter() {
    let html = "<button id=a aria-pressed=true aria-expanded=true></button>\
        <button id=b aria-pressed=true aria-expanded=false></button><button></button>";
    check_each(html, ["a b", "a"], |page| {
        let states = json!([["pressed", true], ["expanded", true]]);
        let query = json!({"role": "button", "fallbacks": false, "states": states});
        let found =
            page.request(&json!({"byRole": {"query": query, "scope": {"container": page.body()}}}));
        let ids: Vec<_> =
            found["nodes"].as_array().unwrap().iter().map(|it| page.label(it)).collect();
        ids.join(" ").into()
    });
}

#[test]
fn a_browser_finds_a_control_by_the_name_that_its_label_gives() {
    let label = json!({"label": {"selector": ["*"], "ariaLabel": true}});
    let starred = "<label for=a>Name<b aria-hidden=true> *</b></label><input id=a>";
    check_finds(starred, &label, &json!({"equals": "Name"}), ["", "a"]);
    check_query(starred, &label, "Name *", "a");
    let dangling = "<label for=a>Name</label><input id=a aria-labelledby=gone>";
    check_finds(dangling, &label, &json!({"equals": "Name"}), ["", "a"]);
    check_query("<label for=a></label><input id=a title=Name>", &label, "Name", "");
}

#[test]
fn a_browser_finds_the_title_of_a_shape() {
    let html = "<svg><rect><title id=a>May</title></rect></svg><p><title>May</title></p>";
    check_finds(html, &json!("title"), &json!({"equals": "May"}), ["", "a"]);
}
