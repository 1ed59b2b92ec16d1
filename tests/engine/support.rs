use ferret_dom::dom::NodeId;
use ferret_dom::html::{Input, Options, parse};
use ferret_dom::page::{Page, to_json};
use serde_json::{Value, json};

pub const SEMANTICS: [&str; 2] = ["compatible", "browser"];

pub struct TestPage {
    pub page: Page,
    pub semantics: &'static str,
}

impl TestPage {
    pub fn new(html: &str, semantics: &'static str) -> Self {
        let options = Options { shadow_roots: semantics == "browser", ..Options::default() };
        let parsed = parse(&Input::Text(format!("<!doctype html><body>{html}")), &options);
        Self { page: parsed.unwrap().into(), semantics }
    }

    pub fn body(&self) -> NodeId {
        let mut elements = self.page.tree.elements_below(NodeId::new(1).unwrap());
        elements.find(|(_, element)| element.tag() == "body").unwrap().0
    }

    pub fn subject(&self) -> NodeId {
        let elements = || self.page.tree.elements_below(self.body());
        let marked = elements().find(|(_, element)| element.attribute("id") == Some("it"));
        marked.or_else(|| elements().find(|(_, element)| element.tag() != "style")).unwrap().0
    }

    /// The id of the element with this number in a reply, or else its tag.
    pub fn label(&self, node: &Value) -> String {
        let element =
            self.page.tree.element(serde_json::from_value(node.clone()).unwrap()).unwrap();
        element.attribute("id").unwrap_or(element.tag()).into()
    }

    pub fn update(&mut self, update: Value) {
        self.page.update(serde_json::from_value(update).unwrap()).unwrap();
    }

    /// One round trip. Returns the response's step.
    pub fn send(&self, operation: &Value, styles: &Value, answers: &[Value]) -> Value {
        let envelope = json!({
            "operation": operation,
            "options": {"semantics": self.semantics},
            "styles": styles,
            "answers": answers,
            "listsReads": false,
        });
        let response = self.page.request(serde_json::from_value(envelope).unwrap()).unwrap();
        serde_json::from_str::<Value>(&to_json(&response)).unwrap()["step"].take()
    }

    pub fn request(&self, request: &Value) -> Value {
        self.send(&json!({"request": request}), &Value::Null, &[])["done"].take()
    }

    pub fn describe(&self, kind: &str, arguments: &Value) -> Value {
        json!({"describe": {"fact": {kind: arguments}, "nodes": [self.subject()]}})
    }

    pub fn fact(&self, kind: &str, arguments: &Value) -> Value {
        self.send(&self.describe(kind, arguments), &Value::Null, &[])["done"][0].take()
    }
}

/// `expected` is upstream's answer and then a browser's.
#[track_caller]
pub fn check_each<T>(html: &str, expected: [T; 2], read: impl Fn(&TestPage) -> Value)
where
    T: Into<Value>,
{
    for (semantics, expected) in SEMANTICS.into_iter().zip(expected) {
        assert_eq!(read(&TestPage::new(html, semantics)), expected.into(), "{html} ({semantics})");
    }
}

#[track_caller]
pub fn check_fact(html: &str, kind: &str, expected: [impl Into<Value>; 2]) {
    check_each(html, expected, |page| page.fact(kind, &json!({})));
}
