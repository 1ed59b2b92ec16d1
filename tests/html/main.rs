//! The parser against html5ever's own tokenizer and reference tree, on seeded malformed markup.

mod dump;
mod soup;

use ferret_dom::html::{self, Input, Limits, Options};

fn check(markup: &str) {
    let parsed = html::parse(&Input::Text(markup.to_owned()), &Options::default()).unwrap();
    assert_eq!(dump::ours(&parsed), dump::reference(markup), "{markup:?}");
}

#[test]
fn malformed_markup_gives_the_reference_tree() {
    for seed in 0..5000 {
        check(&soup::markup(seed));
    }
}

#[test]
fn known_hard_cases_give_the_reference_tree() {
    check("<a><table><a>x</table>y");
    check("<b>1<p>2<i>3</b>4</p>5</i>");
    check("<table>a<tr>b<td>c</td>d</table>");
    check("<p><table>quirks");
    check("<!DOCTYPE html PUBLIC '-//W3C//DTD HTML 4.01 Transitional//EN' ''><p><table>");
    check("<svg viewbox=1 xlink:href=a xmlns=b><![CDATA[<x>]]><foreignobject><![CDATA[y]]>");
    check("<math><annotation-xml encoding=text/html><div>in</div></annotation-xml></math>");
    check("<script><!--<script></script>--></script>after");
    check("<template><td>a</td><template>b</template></template>");
    check("<body a=1><body a=2 b=3><html c=4>");
    check("\u{10FFFF}<p title='&#x10FFFE;\u{10F800}'>&#x10FFFF;");
}

#[test]
fn reopened_tags_keep_their_attributes_and_only_three_alike_are_reopened() {
    check("<p><b x=1 y=2><b y=2 x=1><b x=1 y=2><b y=2 x=1><b x=1 y=3><p>reopened");
    check("<p><i a=b c><i a b=c><i a=b c><i a=b c><p>reopened<i color=attributes>");
    check("<svg><font viewbox=1 xlink:href=a></font><font size=1 id=b>out<svg><b c d>");
}

#[test]
fn the_first_of_repeated_attributes_counts_however_many_there_are() {
    let attributes =
        |value| (0..99).map(|i| format!(" data-number-{i}={value}")).collect::<Vec<_>>();
    let tag = format!("<p{}{}>", attributes(1).concat(), attributes(2).concat());
    check(&tag.repeat(2));
}

#[test]
fn no_tree_is_deeper_than_the_limit_allows() {
    for seed in 0..2000 {
        let markup = soup::markup(seed).repeat(3);
        let parse = |depth| {
            let options =
                Options { limits: Limits { depth, ..Limits::default() }, ..Options::default() };
            html::parse(&Input::Text(markup.clone()), &options)
        };
        let depth = dump::depth(&parse(usize::MAX).unwrap());
        assert!(parse(depth - 1).is_err(), "{markup:?}");
    }
}
