//! Values of `display`: <https://drafts.csswg.org/css-display/#the-display-properties>

use cssparser::Parser;

/// Holds the value as a browser prints it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Display(pub(super) &'static str);

/// Each inline-level value, and what it becomes in a flex container or as a float.
const INLINE_LEVEL: &[(&str, &str)] = &[
    ("inline", "block"),
    ("inline-block", "block"),
    ("inline-flex", "flex"),
    ("inline-grid", "grid"),
    ("inline-table", "table"),
    ("-webkit-inline-box", "-webkit-box"),
    ("ruby", "block ruby"),
    ("math", "block math"),
    ("inline list-item", "list-item"),
    ("inline flow-root list-item", "flow-root list-item"),
];

#[rustfmt::skip]
const LAYOUT_INTERNAL: &[&str] = &[
    "table-row", "table-cell", "table-row-group", "table-header-group", "table-footer-group",
    "table-caption", "table-column", "table-column-group", "ruby-text",
];

impl Display {
    pub const NONE: Self = Self("none");
    pub const INLINE: Self = Self("inline");
    pub const BLOCK: Self = Self("block");

    pub fn name(self) -> &'static str {
        self.0
    }

    pub fn is_none(self) -> bool {
        self == Self::NONE
    }

    pub fn is_contents(self) -> bool {
        self.0 == "contents"
    }

    /// Whether its text runs on with the text around it.
    pub fn is_inline(self) -> bool {
        matches!(self.0, "inline" | "ruby" | "inline list-item")
    }

    /// As `is_inline`, or a box of its own within a line.
    pub fn is_inline_level(self) -> bool {
        INLINE_LEVEL.iter().any(|&(inline, _)| inline == self.0)
    }

    pub fn is_list_item(self) -> bool {
        self.0.ends_with("list-item")
    }

    /// Whether `content-visibility` applies to such a box.
    pub(super) fn can_be_contained(self) -> bool {
        let is_tabular = self.0.contains("table") && self.0 != "table-cell";
        !(self.is_inline() || self.is_contents() || is_tabular || self.0 == "ruby-text")
    }

    /// A form control is always one box.
    pub(super) fn of_widget(self) -> Self {
        match self.0 {
            "list-item" | "table" => Self::BLOCK,
            "inline" | "inline-table" => Self("inline-block"),
            name if LAYOUT_INTERNAL.contains(&name) => Self("inline-block"),
            _ => self,
        }
    }

    pub(super) fn is_flex_or_grid(self) -> bool {
        matches!(self.0, "flex" | "inline-flex" | "grid" | "inline-grid")
    }

    /// <https://drafts.csswg.org/css-display/#blockify>
    pub(super) fn blockified(self) -> Self {
        match INLINE_LEVEL.iter().find(|&&(inline, _)| inline == self.0) {
            Some(&(_, block)) => Self(block),
            None if LAYOUT_INTERNAL.contains(&self.0) => Self::BLOCK,
            None => self,
        }
    }

    pub(super) fn parse(input: &mut Parser) -> Option<Self> {
        let (mut outside, mut inside, mut list_item) = (None, None, None);
        let mut count = 0;
        while let Ok(word) = input.try_parse(Parser::expect_ident_cloned) {
            let among = |names: &[&'static str]| {
                names.iter().copied().find(|name| name.eq_ignore_ascii_case(&word))
            };
            let (slot, name) = if let Some(name) = among(&["block", "inline"]) {
                (&mut outside, name)
            } else if let Some(name) =
                among(&["flow", "flow-root", "table", "flex", "grid", "ruby", "math"])
            {
                (&mut inside, name)
            } else if let Some(name) = among(&["list-item"]) {
                (&mut list_item, name)
            } else {
                let single = among(&["none", "contents", "-webkit-box", "-webkit-inline-box"])
                    .or_else(|| among(&["inline-block", "inline-flex", "inline-grid"]))
                    .or_else(|| among(&["inline-table"]))
                    .or_else(|| among(LAYOUT_INTERNAL))
                    .or_else(|| among(&["-webkit-flex"]).and(Some("flex")))
                    .or_else(|| among(&["-webkit-inline-flex"]).and(Some("inline-flex")));
                return single.filter(|_| count == 0).map(Self);
            };
            if slot.replace(name).is_some() {
                return None;
            }
            count += 1;
        }
        let inside = inside.unwrap_or("flow");
        let is_inline = outside.map_or(matches!(inside, "ruby" | "math"), |it| it == "inline");
        let (inline, block) = match (inside, list_item.is_some()) {
            ("flow", false) => ("inline", "block"),
            ("flow-root", false) => ("inline-block", "flow-root"),
            ("flow", true) => ("inline list-item", "list-item"),
            ("flow-root", true) => ("inline flow-root list-item", "flow-root list-item"),
            (_, true) => return None,
            _ => *INLINE_LEVEL.iter().find(|it| it.0.trim_start_matches("inline-") == inside)?,
        };
        (count > 0).then_some(Self(if is_inline { inline } else { block }))
    }
}
