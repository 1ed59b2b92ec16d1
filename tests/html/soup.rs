//! Tag soup that visits every insertion mode of the tree builder and every state of the tokenizer.

use fastrand::Rng;

const TAGS: &str = "a b i em font nobr p div span h1 h2 ul li dl dd dt table caption colgroup col \
    tbody tr td th form button select option optgroup input textarea pre listing br hr img image \
    template svg math mi foreignObject desc annotation-xml title style script noscript iframe xmp \
    html head body frameset frame object marquee ruby rt x-y DIV TaBle meta plaintext";

const ATTRIBUTES: [&str; 14] = [
    " id=a",
    " ID='b c'",
    " class=\"x&amp;y\"",
    " hidden",
    " type=hidden",
    " href=?a&copy=1&copy;",
    " color = red",
    " xlink:href=#",
    " viewbox='0 0'",
    " encoding=text/html",
    "\ntitle='é\r\n\0'",
    " =x \"y",
    " é=ü",
    "/",
];

#[rustfmt::skip]
const FRAGMENTS: [&str; 28] = [
    "text", " ", "\n", "\r\n", "\r", "\0", "é漢😀", "&amp;", "&notit;", "&#x80;", "&#0;", "&#xD800;",
    "&", "&é", "<", "</", "</>", "<é", "<!--c-->", "<!--é", "-->", "--!>", "<!é>", "<?pi é?>",
    "<![CDATA[d]]>", "<!doctype html>", "<!DOCTYPE é PUBLIC 'é' \"y\">", "\u{FEFF}x",
];

pub fn markup(seed: u64) -> String {
    let mut random = Rng::with_seed(seed);
    let all: Vec<_> = TAGS.split(' ').collect();
    // With few tags to a page, end tags often meet their start tags.
    let tags = random.choose_multiple(all, 8);
    let mut markup = String::from(["<!DOCTYPE html>", " "][random.usize(..2)]);
    for _ in 0..random.usize(..60) {
        let tag = tags[random.usize(..tags.len())];
        match random.u8(..10) {
            0..5 => {
                markup.extend(["<", tag]);
                let count = random.usize(..3);
                markup.extend((0..count).map(|_| ATTRIBUTES[random.usize(..ATTRIBUTES.len())]));
                markup.push('>');
            }
            5..7 => markup.extend(["</", tag, ">"]),
            _ => markup.push_str(FRAGMENTS[random.usize(..FRAGMENTS.len())]),
        }
    }
    let end = if random.u8(..4) == 0 { random.usize(..=markup.len()) } else { markup.len() };
    markup.char_indices().take_while(|(at, _)| *at < end).map(|(_, c)| c).collect()
}
