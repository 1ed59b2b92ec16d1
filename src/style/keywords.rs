use std::ops::{BitOr, BitOrAssign};

use crate::protocol::Property;

impl Property {
    pub fn name(self) -> &'static str {
        match self {
            Self::Display => "display",
            Self::Visibility => "visibility",
            Self::Opacity => "opacity",
            Self::PointerEvents => "pointer-events",
            Self::Position => "position",
            Self::Float => "float",
        }
    }

    pub fn is_inherited(self) -> bool {
        matches!(self, Self::Visibility | Self::PointerEvents)
    }

    /// The values that every host accepts and prints as they are written.
    pub fn portable_values(self) -> Keywords {
        match self {
            Self::Display => const { Keywords::of(NAMES.split_at(DISPLAY_COUNT).0) },
            Self::Visibility => const { Keywords::of(&["visible", "hidden", "collapse"]) },
            Self::Opacity => const { Keywords::of(&["0", "1"]) },
            Self::PointerEvents => const { Keywords::of(&["auto", "none", "all"]) },
            Self::Position => {
                const { Keywords::of(&["static", "relative", "sticky", "absolute", "fixed"]) }
            }
            Self::Float => const { Keywords::of(&["none", "left", "right"]) },
        }
    }
}

const DISPLAY_COUNT: usize = 21;
#[rustfmt::skip]
const NAMES: &[&str] = &[
    "none", "inline", "block", "inline-block", "flex", "inline-flex", "grid", "inline-grid",
    "contents", "list-item", "flow-root", "table", "inline-table", "table-row", "table-cell",
    "table-row-group", "table-header-group", "table-footer-group", "table-caption", "table-column",
    "table-column-group",
    "", "visible", "hidden", "collapse", "0", "1", "auto", "all",
    "static", "relative", "sticky", "absolute", "fixed", "left", "right",
];

/// The values that a property may have on some host: one bit for each keyword.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Keywords(u64);

impl Keywords {
    pub const EMPTY: Self = Self(0);
    pub const ANY: Self = Self(u64::MAX);
    /// Some value that has no bit of its own.
    pub const OTHER: Self = Self(1 << 63);
    pub const NONE: Self = Self::of(&["none"]);
    pub const INLINE: Self = Self::of(&["inline"]);
    pub const HIDDEN: Self = Self::of(&["hidden"]);

    pub const fn of(names: &[&str]) -> Self {
        let (mut bits, mut each) = (0, 0);
        while each < names.len() {
            let mut bit = 0;
            while !NAMES[bit].as_bytes().eq_ignore_ascii_case(names[each].as_bytes()) {
                bit += 1;
            }
            bits |= 1 << bit;
            each += 1;
        }
        Self(bits)
    }

    pub fn parse(value: &str) -> Self {
        NAMES.iter().position(|&name| name == value).map_or(Self::OTHER, |bit| Self(1 << bit))
    }

    /// The value, if there is only one.
    pub fn name(self) -> Option<&'static str> {
        NAMES.get(self.0.trailing_zeros() as usize).copied().filter(|_| self.0.is_power_of_two())
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn is_within(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }

    #[must_use]
    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub fn each(self) -> impl Iterator<Item = Self> {
        let rest = |bits: &u64| Some(bits & bits.wrapping_sub(1));
        std::iter::successors(Some(self.0), rest)
            .take_while(|&bits| bits != 0)
            .map(|bits| Self(1 << bits.trailing_zeros()))
    }
}

impl BitOr for Keywords {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for Keywords {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}
