use ferret_dom::html::{Input, Options, parse};
use ferret_dom::page::from_json;
use ferret_dom::protocol::{Envelope, ErrorCode};
use serde_json::{Value, json};

use crate::support::{TestPage, check_each};

#[test]
fn the_engine_asks_for_the_sheets_only_where_it_reads_styles() {
    for (kind, expected) in
        [("name", [true, true]), ("roles", [false, true]), ("labelText", [false, false])]
    {
        check_each("<button>A</button>", expected, |parsed| {
            let mut page = TestPage::new("<button>A</button>", parsed.semantics);
            page.update(json!({"quirks": {}}));
            (page.send(&page.describe(kind, &json!({})), &Value::Null, &[]) == "needsStyles").into()
        });
    }
}

#[test]
fn an_error_says_whose_fault_it_is() {
    let binary = parse(&Input::Bytes(vec![0; 64]), &Options::default());
    assert_eq!(binary.unwrap_err().code(), ErrorCode::BadInput);
    assert_eq!(from_json::<Envelope>("{}").err().unwrap().code(), ErrorCode::BadMessage);
}
