//! Compares the text of a sheet with the host's rules for it. Browser semantics need the text as it
//! was written, since a host drops what it cannot parse, but with the edits that scripts have made.

mod edits;
mod relevant;
mod split;

pub use self::edits::was_edited;
pub use self::relevant::relevant_rules;
pub use self::split::split_and_pair;

/// Lowercase, without comments, white space and the characters in `also`.
fn squeeze(css: &str, also: &str) -> String {
    let mut squeezed = String::with_capacity(css.len());
    let mut rest = css;
    while !rest.is_empty() {
        let (code, comment) = rest.split_once("/*").unwrap_or((rest, ""));
        let kept = code.chars().filter(|&c| !c.is_whitespace() && !also.contains(c));
        squeezed.extend(kept.flat_map(char::to_lowercase));
        rest = comment.split_once("*/").map_or("", |(_, after)| after);
    }
    squeezed
}
