use serde_json::json;

use crate::support::{check_each, check_fact};

#[track_caller]
fn check_name(html: &str, expected: &str) {
    name_differs(html, expected, expected);
}

#[track_caller]
fn name_differs(html: &str, upstream: &str, browser: &str) {
    check_fact(html, "name", [upstream, browser]);
}

#[track_caller]
fn check_origin(html: &str, field: &str, expected: [Option<&str>; 2]) {
    check_each(html, expected, |page| page.fact("nameOrigin", &json!({}))[field].take());
}

#[test]
fn sources_in_order_of_precedence() {
    check_name(
        "<button aria-labelledby='a b' aria-label=L>C</button><i id=b>B</i><i id=a>A</i>",
        "A B",
    );
    check_name("<button aria-labelledby=none aria-label=L>C</button>", "L");
    check_name("<label for=it>F</label><button id=it aria-label=' '>C</button>", "F");
    check_name("<button title=T>C</button>", "C");
    check_name("<button title=T></button>", "T");
    check_name("<nav>C</nav>", "");
}

#[test]
fn native_markup() {
    check_name("<img alt=Logo>", "Logo");
    check_name("<input type=submit>", "Submit");
    check_name("<input type=button value=Go>", "Go");
    check_name("<fieldset><legend>Size</legend>x</fieldset>", "Size");
    check_name("<table><caption>Orders</caption></table>", "Orders");
    check_name("<svg><title>Chart</title></svg>", "Chart");
    check_name("<label for=it>A</label><label>B <input id=it></label>", "A B");
    name_differs("<input type=image>", "Submit Query", "Submit");
    name_differs("<input placeholder=Search>", "", "Search");
}

#[test]
fn content_and_its_spacing() {
    check_name("<a href=#>Sa<b>ve</b></a>", "Save");
    check_name("<a href=#>Save<div>all</div></a>", "Save all");
    check_name("<a href=#> Save \n\n all </a>", "Save all");
    name_differs("<a href=#><b>Save </b>all</a>", "Saveall", "Save all");
    name_differs("<a href=#>Save\nall</a>", "Save\nall", "Save all");
    name_differs("<style>a::after {content: '!'}</style><a href=#>Go</a>", "Go", "Go!");
    name_differs("<a href=# style='text-transform: uppercase'>Go</a>", "Go", "GO");
}

#[test]
fn hidden_parts_count_only_through_a_reference() {
    check_name("<button>Send<span hidden>later</span></button>", "Send");
    check_name("<button>Send<span aria-hidden=true>later</span></button>", "Send");
    check_name("<button>Send<span style='visibility: hidden'>later</span></button>", "Send");
    check_name("<button aria-labelledby=a></button><p id=a hidden>Send</p>", "Send");
    name_differs(
        "<button aria-labelledby=a></button><p id=a hidden>A <b hidden>B</b></p>",
        "A",
        "A B",
    );
    name_differs("<div hidden><button id=it>Send</button></div>", "Send", "");
}

#[test]
fn controls_inside_a_label_give_their_value() {
    let label = |control| format!("<label for=it>Every {control} days</label><input id=it>");
    check_name(&label("<input value=3>"), "Every 3 days");
    check_name(&label("<select><option>1<option selected>2</select>"), "Every 2 days");
    check_name(
        &label("<div role=slider aria-valuenow=4 aria-valuetext=four></div>"),
        "Every four days",
    );
}

#[test]
fn cycles_end() {
    check_name(
        "<button id=it aria-labelledby='it a'>A</button><i id=a aria-labelledby=it>B</i>",
        "A B",
    );
    check_name("<a id=it href=# aria-owns=a>A</a><div id=a aria-owns=it>B</div>", "A B");
}

#[test]
fn descriptions() {
    let check = |html, expected: [&str; 2]| check_fact(html, "description", expected);
    check("<button aria-describedby=a title=T>C</button><p id=a>D</p>", ["D", "D"]);
    check("<button title=T>C</button>", ["T", "T"]);
    check("<button title=T></button>", ["T", ""]);
    check("<button aria-description=D>C</button>", ["", "D"]);
}

#[test]
fn where_a_name_comes_from() {
    let check = |html, source| check_origin(html, "source", [source, source]);
    check("<button aria-labelledby=a>C</button><i id=a>A</i>", Some("aria-labelledby"));
    check("<button aria-labelledby=none aria-label=L>C</button>", Some("aria-label"));
    check("<label>A <input id=it></label>", Some("label"));
    check("<img alt=A>", Some("markup"));
    check("<button aria-label=''><b aria-label=L>C</b></button>", Some("content"));
    check("<nav title=T></nav>", Some("tooltip"));
    check("<nav></nav>", None);
}

#[test]
fn why_a_name_is_empty() {
    let check = |html, why| check_origin(html, "whyEmpty", [why, why]);
    check("<button>A</button>", None);
    check("<button hidden>A</button>", Some("hidden"));
    check("<div role=presentation>A</div>", Some("prohibited"));
    check("<div role=alert>A</div>", Some("contentNotUsed"));
    check("<button></button>", Some("noText"));
    check_origin(
        "<table><tr><th>A<tr id=it><td>B</table>",
        "whyEmpty",
        [None, Some("rowOutsideGrid")],
    );
}
