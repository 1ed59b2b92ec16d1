use ferret_dom::dom::NodeId;
use ferret_dom::error::Result;
use ferret_dom::html::{Input, Options, parse};
use ferret_dom::page::{Page, to_json};
use ferret_dom::protocol::{LiveProperty, NodeRead};
use ferret_dom::style::select::SelectorList;
use serde_json::{Value, json};

fn page_of(text: &str) -> Option<Page> {
    let options = Options { shadow_roots: true, ..Options::default() };
    parse(&Input::Text(text.to_owned()), &options).ok().map(Page::from)
}

fn update(page: &mut Page, update: Value) {
    page.update(serde_json::from_value(update).unwrap()).unwrap();
}

pub fn with_host(mut page: Page) -> Page {
    let quirks = json!({"fingerprint": "fuzz", "stylesProbes": true, "skipsBetweenFunctions": true,
        "cutsSelectorsShort": true, "hasOldCascade": true});
    update(&mut page, json!({"quirks": quirks}));
    page
}

/// `null` if the engine has questions for the host.
fn request(page: &Page, operation: &Value, semantics: &str) -> Result<Value> {
    let envelope = json!({
        "operation": operation,
        "options": {"semantics": semantics, "pseudoElements": true},
        "styles": {},
        "answers": [],
        "listsReads": true,
    });
    let response = page.request(serde_json::from_value(envelope).unwrap())?;
    Ok(serde_json::from_str::<Value>(&to_json(&response)).unwrap()["step"]["done"].clone())
}

/// The facts that take no arguments.
pub fn facts(kinds: &[&str]) -> Vec<Value> {
    kinds.iter().map(|&kind| json!({kind: {}})).collect()
}

pub fn nodes(page: &Page) -> impl DoubleEndedIterator<Item = NodeId> {
    (1..page.tree.next_id().number()).filter_map(NodeId::new).filter(|&id| page.tree.exists(id))
}

/// Asks of every element, in both orders: what was cached for one must not change another's answer.
pub fn describe(page: &Page, facts: &[Value]) {
    let elements = || nodes(page).filter(|&id| page.tree.element(id).is_some());
    for (fact, semantics) in facts.iter().flat_map(|it| [(it, "compatible"), (it, "browser")]) {
        let ask = |nodes: Vec<NodeId>| {
            let operation = json!({"describe": {"fact": fact, "nodes": nodes}});
            request(page, &operation, semantics).ok()?.as_array().cloned()
        };
        let mut backwards = ask(elements().rev().collect());
        if let Some(answers) = &mut backwards {
            answers.reverse();
        }
        assert_eq!(ask(elements().collect()), backwards, "{fact} under {semantics} semantics");
    }
}

/// The input is a page and its sheet at once: each reader skips what is meant for the other.
pub fn cascade(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let Some(mut page) = page_of(&text) else { return };
    let mut facts = facts(&["inaccessible", "whyInaccessible", "whyInvisible"]);
    facts.extend([true, false].map(|boxes| json!({"layout": {"boxes": boxes}})));
    facts.push(json!({"styles": {"properties": ["display", "visibility", "opacity"]}}));
    update(&mut page, json!({"extraSheets": [text]}));
    describe(&page, &facts);
    // Names hold generated content.
    describe(&page, &[json!({"name": {}})]);
    let split = json!({"request": {"splitSheet": {"text": text, "rules": []}}});
    request(&page, &split, "browser").unwrap();

    let rules: Vec<_> = text.lines().filter_map(|line| line.split_once('{')).collect();
    let document = NodeId::new(1).unwrap();
    for list in rules.iter().filter_map(|(selector, _)| SelectorList::parse(selector).ok()) {
        assert_eq!(
            list.select_first(&page.tree, document),
            list.select_all(&page.tree, document).first().copied()
        );
    }

    // The same rules as a host would report them, for the host-compatible cascade.
    let sources = rules.iter().map(|(selector, block)| {
        let pairs = block.split([';', '}']).filter_map(|it| it.split_once(':'));
        let declarations: Vec<_> = pairs
            .map(|(name, value)| json!([name.trim(), value.trim(), value.contains('!')]))
            .collect();
        json!({"selector": selector, "conditional": false, "declarations": declarations})
    });
    let mut page = with_host(page);
    update(&mut page, json!({"hostRules": {"kept": 0, "added": sources.collect::<Value>()}}));
    describe(&page, &facts);
}

pub fn names(bytes: &[u8]) {
    let Some(page) = page_of(&String::from_utf8_lossy(bytes)) else { return };
    let kinds = ["name", "nameOrigin", "description", "roles", "labelText", "labelFault"];
    describe(&page, &facts(&kinds));
    _ = request(&page, &json!({"request": {"outline": {"root": 1}}}), "browser");
    for node in nodes(&page) {
        page.read_node(node.number(), &NodeRead::Property { name: LiveProperty::Value }).unwrap();
    }
}
