//! The format of a batch of edits. `js/documents/live/edit-buffer.ts` writes them.
//!
//! A batch is a list of 32-bit words and one UTF-16 text. A *string* is a word that says how many
//! units to take next from the text. A *name* is an index into the batch's names so far; the index
//! after the last adds one, and its string follows. Id 0 means no node. The writer chooses the ids:
//! a new node takes a freed one, or the next above all so far.
//!
//! Each edit is one of the operations below, the id of its node, and the words that the operation
//! lists. *Attributes* are a count, then a name and a value (string) for each.

macro_rules! constants {
    ($list:ident { $($(#[doc = $doc:literal])* $name:ident = $value:literal;)* }) => {
        $($(#[doc = $doc])* pub const $name: u32 = $value;)*

        #[cfg(test)]
        pub(super) const $list: &[(&str, u32)] = &[$((stringify!($name), $value)),*];
    };
}

constants!(OPERATIONS {
    /// Frees the node and all below it.
    REMOVE = 0;
    ADD_DOCUMENT = 1;
    ADD_FRAGMENT = 2;
    /// Parent, previous sibling, local name, flags, attributes.
    ADD_ELEMENT = 3;
    /// Parent, previous sibling, data (string).
    ADD_TEXT = 4;
    /// Flags, attributes.
    UPDATE_ELEMENT = 5;
    /// Data (string).
    UPDATE_TEXT = 6;
    /// The host, of which the node, a fragment, becomes the shadow root.
    ATTACH_SHADOW = 7;
});

constants!(ELEMENT_FLAGS {
    HTML = 0;
    SVG = 1;
    MATHML = 2;
    /// Also the mask of the four namespaces.
    OTHER_NAMESPACE = 3;
    HAS_PREFIX = 4;
    IS_SHADOW_HOST = 8;
    /// Some of the deferred attributes are left out, and so is `IS_SHADOW_HOST`. An update brings them.
    IS_PARTIAL = 16;
});

/// The attributes that the writer may leave out until a request needs them: these, and all that
/// start with the prefix but one.
pub const DEFERRED_ATTRIBUTES: [&str; 7] =
    ["class", "style", "d", "fill", "focusable", "points", "viewBox"];
pub const DEFERRED_PREFIX: &str = "data-";
pub const NEVER_DEFERRED: &str = "data-testid";
