//! Finds an edit that no wrapper saw: one made before the package loaded, or an assignment to a rule
//! of plain data. It shows only in that the host's rule differs from its text.

use super::split::split;
use super::squeeze;
use crate::protocol::HostStyle;

/// `styles` are those of the rule, if it has declarations, and of the rules inside it.
pub fn was_edited(text: &str, styles: &[HostStyle]) -> bool {
    let written = squeeze(text, "");
    let is_one_block = !written.starts_with('@') && written.matches('{').count() == 1;
    let differs = |style| {
        (is_one_block && has_lost_hiding(&written, style)) || has_new_value(&written, style)
    };
    // An old host's reading of a modern rule differs from the text with no script's doing.
    styles.iter().any(differs)
        && !split(text).first().is_some_and(super::split::SplitRule::is_modern)
}

fn has_lost_hiding(written: &str, style: &HostStyle) -> bool {
    [("display", "display:none"), ("visibility", "visibility:hidden")].iter().any(
        |(name, hiding)| {
            written.split(['{', ';', '!', '}']).any(|part| part == *hiding)
                && style.values.iter().all(|(own, _)| own != name)
        },
    )
}

fn has_new_value(written: &str, style: &HostStyle) -> bool {
    style.values.iter().any(|(name, value)| {
        // Other hosts print other values in their own way, such as `block flow` as `block`.
        let is_comparable = style.is_verbatim
            || match &**value {
                "none" | "hidden" | "visible" => true,
                "block" => !written.contains("flow"),
                _ => false,
            };
        is_comparable && !written.contains(&squeeze(&format!("{name}:{value}"), ""))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rule_that_differs_from_its_text() {
        for (text, is_verbatim, values, expected) in [
            ("a { DISPLAY : /* */ none }", true, &[("display", "none")][..], false),
            ("a {display: flex}", true, &[("display", "grid")], true),
            ("a {display: none !important}", true, &[], true),
            ("a {color: red}", false, &[("visibility", "hidden")], true),
            ("a {display: inline flex}", false, &[("display", "inline-flex")], false),
            ("a {display: block flow}", false, &[("display", "block")], false),
            ("a {b {color: red}}", true, &[("display", "none")], false),
        ] {
            let values = values.iter().map(|&(name, value)| (name.into(), value.into())).collect();
            assert_eq!(was_edited(text, &[HostStyle { is_verbatim, values }]), expected, "{text}");
        }
    }
}
