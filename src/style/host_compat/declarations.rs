use smallvec::SmallVec;

use crate::protocol::HostQuirks;
use crate::style::{Keywords, Property};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Declaration {
    pub property: Property,
    pub values: Keywords,
    pub important: bool,
    /// Every host accepts it. Otherwise it may be dropped, or mean "inherit".
    pub is_portable: bool,
    /// A `display` or `visibility` that starts with `var()`.
    pub is_variable: bool,
}

impl Declaration {
    /// A variable that the host leaves as it is gives no keyword.
    pub fn on_host(self, quirks: Option<&HostQuirks>) -> Self {
        let is_kept = self.is_variable && quirks.is_some_and(|it| it.keeps_variables);
        if is_kept { Self { values: Keywords::OTHER, ..self } } else { self }
    }
}

pub type Declarations = SmallVec<[Declaration; 2]>;

/// happy-dom does not know these values of `display`.
const TABLE_PARTS: Keywords = Keywords::of(&[
    "inline-table",
    "table-cell",
    "table-row-group",
    "table-header-group",
    "table-footer-group",
    "table-caption",
    "table-column",
    "table-column-group",
]);

/// Adds what `name: value` says about the properties that we track.
pub fn declare(into: &mut Declarations, name: &str, value: &str, important: bool) {
    for property in Property::ALL {
        if name.eq_ignore_ascii_case(property.name()) || name.eq_ignore_ascii_case("all") {
            let keyword = Keywords::parse(value);
            let is_portable =
                name == property.name() && keyword.is_within(property.portable_values());
            let values = match value {
                _ if is_portable => keyword,
                // A host prints these as they are, ignores them, or takes the parent's value.
                "inherit" if property.is_inherited() => Keywords::OTHER,
                "-webkit-box" | "-webkit-inline-box" | "-ms-flexbox" | "-ms-inline-flexbox" => {
                    Keywords::OTHER | const { Keywords::of(&["flex", "inline-flex"]) }
                }
                _ => Keywords::ANY,
            };
            let is_variable =
                matches!(name, "display" | "visibility") && value.starts_with("var(--");
            into.push(Declaration { property, values, important, is_portable, is_variable });
        }
    }
}

/// Reads a `style` attribute. Hosts recover from errors in their own ways, so an attribute that
/// is not plainly well-formed puts in doubt each property that it mentions.
pub fn inline_declarations(style: &str) -> Declarations {
    let mut declarations = Declarations::new();
    let parts = || style.split(';').map(str::trim_ascii).filter(|part| !part.is_empty());
    if parts().all(is_well_formed) {
        for (name, value) in parts().filter_map(|part| part.split_once(':')) {
            let plain = value.strip_suffix("!important");
            declare(&mut declarations, name, plain.unwrap_or(value).trim_ascii(), plain.is_some());
        }
        mark_what_hosts_drop(&mut declarations);
    } else {
        let lowercase = style.to_ascii_lowercase();
        for name in Property::ALL.map(Property::name).into_iter().chain(["all"]) {
            if lowercase.contains(name) || style.contains('\\') {
                declare(&mut declarations, name, "?", true);
            }
        }
    }
    declarations
}

/// Rules come from the host already parsed, but a `style` attribute comes as it was written.
fn mark_what_hosts_drop(declarations: &mut Declarations) {
    let mut important = [false; Property::ALL.len()];
    for declaration in declarations {
        let follows_important = &mut important[declaration.property as usize];
        if declaration.is_portable && declaration.values.is_within(TABLE_PARTS) {
            declaration.is_portable = false;
            declaration.values = Keywords::ANY.without(Keywords::NONE | Keywords::INLINE);
        } else if *follows_important {
            // jsdom 29 keeps the first of two important declarations.
            (declaration.is_portable, declaration.values) = (false, Keywords::ANY);
        }
        *follows_important |= declaration.important;
    }
}

fn is_well_formed(declaration: &str) -> bool {
    let Some((name, value)) = declaration.split_once(':') else { return false };
    let value = value.strip_suffix("!important").unwrap_or(value);
    let count = |c| value.matches(c).count();
    !name.is_empty()
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_'))
        && !value.trim_ascii().is_empty()
        && !value.contains(['{', '}', '[', ']', '\\', '!', '@'])
        && !value.contains("/*")
        && count('(') == count(')')
        && count('"') % 2 == 0
        && count('\'') % 2 == 0
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(style: &str, expected: &[(Keywords, bool)]) {
        let found =
            inline_declarations(style).into_iter().map(|each| (each.values, each.important));
        assert_eq!(found.collect::<Vec<_>>(), expected, "{style}");
    }

    #[test]
    fn reads_only_what_is_plain() {
        check("color: red; display: none !important;", &[(Keywords::NONE, true)]);
        check("display:NONE", &[(Keywords::ANY, false)]);
        check("content: 'a;display:none;b'", &[(Keywords::ANY, true)]);
        check("color: {", &[]);
    }
}
