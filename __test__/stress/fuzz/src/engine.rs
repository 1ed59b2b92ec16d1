use ferret_dom::dom::NodeId;
use ferret_dom::error::Error;
use ferret_dom::html::{Input, Options, parse};
use ferret_dom::protocol::Page;
use ferret_dom::style::select::SelectorList;
use serde_json::{Value, json};

const HOST: &str = r#"{"fingerprint": "fuzz", "standardLabels": false, "stylesProbes": true,
    "stylesShadowHosts": true, "skipsBetweenFunctions": true}"#;

fn page_of(text: &str) -> Option<Page> {
    let options = Options { shadow_roots: true, ..Options::default() };
    let parsed = parse(&Input::Text(text.to_owned()), &options).ok()?;
    let mut page = Page::default();
    (page.tree, page.markup) = (parsed.tree, parsed.markup);
    Some(page)
}

pub fn with_host(mut page: Page) -> Page {
    page.set_host(HOST).unwrap();
    page
}

pub fn nodes(page: &Page) -> impl DoubleEndedIterator<Item = NodeId> {
    (1..page.tree.next_id().number()).filter_map(NodeId::new).filter(|&id| page.tree.exists(id))
}

/// Asks of every element, in both orders: what was cached for one must not change another's answer.
pub fn describe(page: &Page, facts: &[Value]) {
    let elements = || nodes(page).filter(|&id| page.tree.element(id).is_some());
    for (fact, semantics) in facts.iter().flat_map(|it| [(it, "compatible"), (it, "browser")]) {
        let ask = |nodes: Vec<NodeId>| {
            let request = json!({
                "operation": {"describe": {"fact": fact, "nodes": nodes}},
                "options": {"semantics": semantics, "pseudoElements": true},
            });
            let reply = page.request(&request.to_string());
            assert!(!matches!(reply, Err(Error::BadRequest(_))), "{reply:?}");
            let reply: Value = serde_json::from_str(&reply.ok()?).unwrap();
            reply["result"].as_array().cloned()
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
    let facts = [json!("inaccessible"), json!({"style": ["display", "visibility", "opacity"]})];
    page.set_extra_sheets(&json!([text]).to_string()).unwrap();
    describe(&page, &facts);
    // Names hold generated content.
    describe(&page, &[json!("name")]);

    let rules: Vec<_> = text.lines().filter_map(|line| line.split_once('{')).collect();
    let document = NodeId::new(1).unwrap();
    for list in rules.iter().filter_map(|(selector, _)| SelectorList::parse(selector).ok()) {
        assert_eq!(
            list.select_first(&page.tree, document),
            list.select_all(&page.tree, document).first().copied()
        );
    }

    // The same rules as a host would report them, for the portable cascade.
    let sources = rules.iter().map(|(selector, block)| {
        let pairs = block.split([';', '}']).filter_map(|it| it.split_once(':'));
        let declarations: Vec<_> = pairs
            .map(|(name, value)| json!([name.trim(), value.trim(), value.contains('!')]))
            .collect();
        json!({"selector": selector, "scope": "plain", "declarations": declarations})
    });
    let mut page = with_host(page);
    page.set_rules(&sources.collect::<Value>().to_string()).unwrap();
    describe(&page, &facts);
}

pub fn names(bytes: &[u8]) {
    let Some(page) = page_of(&String::from_utf8_lossy(bytes)) else { return };
    describe(&page, &["name", "description", "roles", "labelText"].map(Value::from));
    _ = page.request(r#"{"operation": {"outline": 1}, "options": {"semantics": "browser"}}"#);
    for node in nodes(&page) {
        page.markup.inspect(&page.tree, node.number(), r#"{"property": "value"}"#).unwrap();
    }
}
