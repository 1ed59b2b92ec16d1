use std::fmt::Write;

use super::{Cascade, Environment, Longhand, Sheets, Viewport};
use crate::dom::NodeId;
use crate::host::Host;
use crate::html::{Input, Options, parse};
use crate::protocol::StyleOrigin;
use crate::style::PseudoElement;

/// Reads one thing about each element that has the attribute `t`.
fn read(html: &str, read: impl Fn(&Cascade, NodeId) -> String) -> String {
    let options = Options { shadow_roots: true, ..Options::default() };
    let tree = parse(&Input::Text(html.into()), &options).unwrap().tree;
    let (sheets, host) = (Sheets::default(), Host::default());
    let rules =
        sheets.rules(&tree, Environment { viewport: Viewport::default(), is_browser: true });
    let cascade = Cascade::new(&tree, &host, &rules);
    let all = tree.flat_subtree(NodeId::new(1).unwrap());
    let targets = all.filter(|&id| tree.attribute(id, "t").is_some());
    targets.map(|id| read(&cascade, id)).collect::<Vec<_>>().join("|")
}

#[track_caller]
fn check(longhand: Longhand, cases: &[(&str, &str)]) {
    for &(html, expected) in cases {
        assert_eq!(read(html, |it, id| it.print(id, longhand).into()), expected, "{html}");
    }
}

fn page(css: &str) -> String {
    format!("<style>{css}</style><main class=m><p class=p><a t id=i class=c>")
}

/// Each sheet in `hiding` hides the `a` in `page`, and none in `showing` does.
#[track_caller]
fn check_sheets(hiding: &[&str], showing: &[&str]) {
    for (sheets, expected) in [(hiding, "true"), (showing, "false")] {
        for css in sheets {
            let found = read(&page(css), |it, id| it.is_display_none(id).to_string());
            assert_eq!(found, expected, "{css:.300}");
        }
    }
}

#[track_caller]
fn check_conditions(rule: &str, met: &[&str], unmet: &[&str]) {
    let sheet = |condition| format!("{rule} {condition} {{ a {{ display: none }} }}");
    for condition in met {
        check_sheets(&[&sheet(condition)], &[]);
    }
    for condition in unmet {
        check_sheets(&[], &[&sheet(condition)]);
    }
}

#[track_caller]
fn check_generated(pseudo: PseudoElement, cases: &[(&str, &str)]) {
    for &(html, expected) in cases {
        let text = |it: &Cascade, id| it.generated(id, pseudo).map_or("-".into(), |it| it.text);
        assert_eq!(read(html, text), expected, "{html}");
    }
}

#[test]
fn order_specificity_and_importance() {
    check_sheets(
        &[
            "a {display: block} a {display: none}",
            "#i {display: none} .m .p .c {display: block}",
            "a {display: none !important; display: block} #i {display: block}",
            "a, #i {display: none} .c {display: block}",
            ":is(#x, a) {display: none} .c {display: block}",
            "A {DISPLAY: None; display: nonsense}",
            "a {color: ; x; display: none",
        ],
        &[
            ":where(#i) {display: none} a {display: block}",
            "a, a:-moz-focusring {display: none}",
            "a {display: none; all: unset}",
            "a::before {display: none}",
            "@keyframes a {a {display: none}} @starting-style {a {display: none}}",
        ],
    );
}

#[test]
fn layers() {
    check_sheets(
        &[
            "a {display: none} @layer x {#i {display: block}}",
            "@layer x, y; @layer y {a {display: none}} @layer x {#i {display: block}}",
            "@layer x {a {display: none !important}} a {display: block !important}",
            "@layer x {a {display: none}} @layer x.y {#i {display: block}}",
            "@layer {#i {display: block}} @layer {a {display: none}}",
            "@layer x {a {display: none}} a {display: block} #i {display: revert-layer}",
        ],
        &["@layer x {a {display: none}} a {display: revert}"],
    );
}

#[test]
fn nesting() {
    check_sheets(
        &[
            ".m {.p {> a {display: none}}}",
            "a {.m & {display: none}}",
            "a {&.c {display: none} display: block}",
            "a {& {display: block} display: none}",
            "a {@media (width > 1px) {display: none}}",
            "p {a:not(.x) {display: none}}",
        ],
        &[".m {> a {display: none}}", ":nope {a {display: none}}"],
    );
}

#[test]
fn variables() {
    check_sheets(
        &[
            ":root {--d: none} a {display: var(--d)}",
            "a {display: var(--x, var(--y, none))}",
            ".m {--a: none; --b: var(--a)} a {--a: block; display: var(--b)}",
            "a {--a: var(--b, block); --b: var(--a, block); display: var(--a, none)}",
            "a {--on: ; --d: var(--on) none; display: var(--d, block)}",
            ".m {--d: block} a {--d: initial; display: var(--d, none)}",
            "@property --d {syntax: '*'; inherits: false; initial-value: none} .p {--d: block} a {display: var(--d)}",
        ],
        &[
            "a {display: none; display: var(--missing)}",
            "a {--d: no; display: var(--d)ne}",
            "a {--D: none; display: var(--d)}",
        ],
    );
}

#[test]
fn media_queries() {
    #[rustfmt::skip]
    check_conditions("@media", &[
        "", "screen", "print, all", "not print", "only screen and (min-width: 64em)",
        "(1000px < width <= 1024px)", "(max-width: calc(1000px + 2rem))", "(orientation: landscape)",
        "(hover) and (pointer: fine)", "(nonsense) or (height: 768px)", "(aspect-ratio: 4/3)",
    ], &[
        "print", "(max-width: 1023.98px)", "(width > 1024px)", "(prefers-color-scheme: dark)",
        "not (nonsense)", "(prefers-reduced-motion)", "screen and", "(min-resolution: 2dppx)",
    ]);
}

#[test]
fn feature_queries() {
    check_conditions(
        "@supports",
        &["(display: grid)", "not (display: nope)", "selector(:has(a))", "(gap: 1px) and (--x: 1)"],
        &["(-moz-appearance: none)", "(-webkit-touch-callout: none)", "selector(:nope)", "gap"],
    );
}

#[test]
fn container_queries() {
    let rule = ".m {container: card / inline-size; --x: 1} .p {--y: 2} @container";
    check_conditions(
        rule,
        &["(width > 400px)", "card (width > 400px)", "style(--y: 2)", "card style(--x)"],
        &["(width < 400px)", "other (width > 400px)", "card style(--y: 2)", "not style(--x: 1)"],
    );
    check_conditions("@container", &[], &["(width > 400px)"]);
}

#[test]
fn scopes() {
    check_sheets(
        &[
            "@scope (.m) {a {display: none}}",
            "@scope (.p) {a {display: none}} @scope (.m) {a {display: block}}",
            "@scope (.p) {:scope > a {display: none}}",
            "@scope (a) {display: none}",
            "@scope (.m) {@scope (.p) {a {display: none}}}",
        ],
        &[
            "@scope (.m) to (.p) {a {display: none}}",
            "@scope (a) {a {display: none}}",
            "@scope (.p) {.m a {display: none}}",
            "@scope {a {display: none}}",
            "@scope (a) {display: none} a {display: block}",
        ],
    );
}

#[test]
fn display() {
    #[rustfmt::skip]
    check(Longhand::Display, &[
        ("<p t><b t></b><button t></button><li t><x-y t>", "block|inline|inline-block|list-item|inline"),
        ("<p t hidden><p t hidden style='display: flex'><p t hidden=until-found>", "none|flex|block"),
        ("<input t type=HIDDEN style='display: block !important'>", "none"),
        ("<dialog t></dialog><dialog t open></dialog><p t popover>", "none|block|none"),
        ("<style>b {display: none !important}</style><b t style='display: block'>", "none"),
        ("<style>b {display: none !important}</style><b t style='display: block !important'>", "block"),
        ("<p style='display: flex'><i style='display: contents'><b t><b t>", "block|inline"),
        ("<b t style='float: left'></b><b t style='position: fixed; display: inline flex'>", "block|flex"),
        ("<button t style='display: inline'></button><select t style='display: table'>", "inline-block|block"),
        ("<b style='float: left'><i t style='display: inherit'>", "block"),
        ("<style>svg, g {display: contents} text {display: inline}</style><svg t><g t><text t>", "none|contents|block"),
        ("<p style='display: grid'><img t style='display: contents'>", "none"),
        ("<svg><title t></title><g t display=none /><g t display=none style='display: block' />", "inline|none|block"),
        ("<style media=print>b {display: none}</style><style type=x>b {display: none}</style><b t>", "inline"),
        ("<template><style>b {display: none}</style></template><b t>", "inline"),
    ]);
}

#[test]
fn inheritance() {
    let html = "<p style='visibility: hidden; opacity: 50%'><b t style='opacity: inherit'>\
        <b t style='visibility: initial'><b t style='opacity: calc(1 - 3)'>";
    check(Longhand::Visibility, &[(html, "hidden|visible|visible")]);
    check(Longhand::Opacity, &[(html, "0.5|1|0")]);
}

#[test]
fn shadow_trees() {
    let page = |outer: &str, inner: &str| {
        format!(
            "<style>{outer}</style><main><div t class=h><template shadowrootmode=open>\
             <style>{inner}</style><b t part=p></b><slot></slot></template><i t></i></div>"
        )
    };
    #[rustfmt::skip]
    let cases = [
        ("b {display: none}", "i, div, main b {display: none}", "block|inline|inline"),
        ("", ":host {display: table} :host(.h) > b {display: none}", "table|none|inline"),
        ("", ":host(.x), :host.h {display: none} :host-context(main) b {display: grid}", "block|grid|inline"),
        ("", "::slotted(i) {display: none} ::slotted(b) {display: none}", "block|inline|none"),
        ("div, i {display: table}", ":host(.h), ::slotted(i) {display: none}", "table|inline|table"),
        ("div {display: table !important}", ":host {display: none !important}", "none|inline|inline"),
        (".h::part(p) {display: none}", "b[t] {display: block}", "block|none|inline"),
        ("", "@scope (:host) {::slotted(i) {display: none}} @scope (b) {::slotted(i) {display: grid}}", "block|inline|none"),
        (".h {--d: none}", "b {display: var(--d)}", "block|none|inline"),
    ];
    for (outer, inner, expected) in cases {
        check(Longhand::Display, &[(&page(outer, inner), expected)]);
    }
    check(
        Longhand::Visibility,
        &[(&page("", "slot {visibility: hidden}"), "visible|visible|hidden")],
    );
    check_generated(PseudoElement::Before, &[(&page("", "::before {content: 'x'}"), "-|x|-")]);
}

#[test]
fn generated_content() {
    #[rustfmt::skip]
    check_generated(PseudoElement::Before, &[
        ("<style>b:before {content: 'a' url(x) attr(T) attr(x, '\\21')}</style><b t=b></b><i t>", "ab!|-"),
        ("<style>b::before {content: 'a' / 'alt'; text-transform: uppercase}</style><b t>", "alt"),
        ("<style>b {text-transform: uppercase; --x: 'a'} ::before {content: var(--x)}</style><b t>", "A"),
        ("<style>::before {content: 'a'} b::before {display: none}</style><b t></b><img t>", "-|-"),
        ("<style>::before {content: 'a'; visibility: hidden}</style><b t>", "-"),
        ("<q t><q t></q></q><q t lang=de></q><q t style='quotes: \"<\" \">\"'></q>", "“|‘|„|<"),
        ("<style>body {counter-reset: n 2} p::before {counter-increment: n; content: counter(n, upper-roman)}</style>\
          <p t><p hidden><p t><p t style='counter-set: n 9'>", "III|IV|X"),
        ("<style>li::before {content: counters(list-item, '.')}</style><ol><li t><ol><li t><li t></ol><li t>", "1|1.1|1.2|2"),
        ("<style>h2 {counter-reset: n} p::before {counter-increment: n; content: counters(n, '.')}</style>\
          <h2></h2><p t><p t><h2></h2><p t>", "1|2|1"),
    ]);
    #[rustfmt::skip]
    check_generated(PseudoElement::Marker, &[
        ("<ul><li t><ul><li t><li t style='list-style: none'></ul></ul><p t>", "• |◦ |-|-"),
        ("<ol start=3 type=a><li t><li t value=27><li t>", "c. |aa. |ab. "),
        ("<ol reversed><li t><li t><li t></ol><ol reversed start=7><li t>", "3. |2. |1. |7. "),
        ("<style>.x::marker {content: '*'}</style><li t class=x><li t style='list-style: \"+\"'>", "*|+"),
    ]);
}

#[test]
fn text_transform() {
    let text = |it: &Cascade, id| {
        let texts = it.tree.subtree(id).filter_map(|id| Some((id, it.tree.text(id)?)));
        texts.map(|(id, text)| it.rendered_text(id, text)).collect()
    };
    for (html, expected) in [
        ("<p t style='text-transform: uppercase'>straße <button>a</button>", "STRASSE a"),
        ("<p t lang=tr style='text-transform: uppercase'>iı", "İI"),
        (
            "<p t style='text-transform: capitalize'>it's a <b>to</b><!---->do-list<br>x",
            "It's A Todo-ListX",
        ),
    ] {
        assert_eq!(read(html, text), expected);
    }
}

#[test]
fn the_deciding_declaration() {
    let describe = |longhand| {
        move |it: &Cascade, id| {
            it.source(id, longhand).map_or_else(String::new, |(node, source)| {
                let origin = match source.origin {
                    StyleOrigin::Rule { selector, media } => {
                        format!("rule [{}] {selector}", media.unwrap_or_default())
                    }
                    other => format!("{other:?}"),
                };
                let tag = it.tree.element(node).unwrap().tag();
                format!("{tag} {origin} {{{}}}", source.declaration)
            })
        }
    };
    #[rustfmt::skip]
    let cases = [
        (page(".m { .c {display: var(--x, none) !important} } a {display: block}"), Longhand::Display,
            "a rule [] .m .c {display: var(--x, none) !important}"),
        (page("@media screen {.m {visibility: hidden}} a {visibility: unset}"), Longhand::Visibility,
            "main rule [screen] .m {visibility: hidden}"),
        ("<dialog t>".into(), Longhand::Display, "dialog Default {display: none}"),
        ("<b t style='opacity:0'>".into(), Longhand::Opacity, "b Inline {opacity: 0}"),
        ("<b t>".into(), Longhand::Display, ""),
    ];
    for (html, longhand, expected) in cases {
        assert_eq!(read(&html, describe(longhand)), expected);
    }
}

/// Each of these would take for ever, or all the memory or stack, without the cascade's limits.
#[test]
fn hostile_sheets_end() {
    let chain = |count: usize, uses: usize| {
        (0..count).fold(String::new(), |mut css, at| {
            write!(css, "--v{at}: {};", format!("var(--v{}) ", at + 1).repeat(uses)).unwrap();
            css
        })
    };
    check_sheets(
        &[
            &format!("a {{{} --v100: x; display: var(--v0, none)}}", chain(100, 2)),
            &format!("a {{{} --v100: ; display: var(--v0) none}}", chain(100, 2)),
            &format!("a {{{} --v100: var(--v0); display: var(--v0, none)}}", chain(100, 2)),
            &format!("a {{{} --v5000: block; display: var(--v0, none)}}", chain(5000, 1)),
            &format!("a {{{} display: none", "&&, &.c {".repeat(28)),
            &format!("a {{display: none}} {}", "a {".repeat(100_000)),
            &format!("a {{display: none; display: {}", "var(--x,".repeat(100_000)),
            &format!("a {{display: none}} @media {}", "(".repeat(100_000)),
        ],
        &[&format!("{} b {{display: none}}", "@scope (*, :scope) {".repeat(28))],
    );
}

#[test]
fn generated_text_has_a_limit() {
    let separator = "x".repeat(10_000);
    let css = format!("b {{counter-reset: n}} b::before {{content: counters(n, '{separator}')}}");
    let html = format!("<style>{css}</style>{}<b t>{}<b t>", "<b>".repeat(100), "<b>".repeat(2000));
    let length =
        |it: &Cascade, id| it.generated(id, PseudoElement::Before).unwrap().text.len().to_string();
    assert_eq!(read(&html, length), "20003|0");
}

#[test]
fn a_deep_tree_does_not_overflow_the_stack() {
    let css = "html {container-type: size; --a: hidden} @container (width > 0) {div {container-type: size}}\
        @scope (div) {@container (width > 0) {b {visibility: var(--a)}}} * {display: inherit}";
    let html = format!("<style>{css}</style>{}<b t>", "<div>".repeat(4000));
    check(Longhand::Visibility, &[(&html, "hidden")]);
    check(Longhand::Display, &[(&html, "block")]);
}
