use serde::Serialize;

/// The `code` of an error that the addon throws.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum ErrorCode {
    /// Markup, an option or a selector that the user gave.
    BadInput,
    /// The answer would take too much time or memory.
    TooComplex,
    /// A fault of ours: the two sides disagree on this protocol.
    BadMessage,
    /// A fault of ours, after which the page may be half edited.
    Panic,
}

impl AsRef<str> for ErrorCode {
    fn as_ref(&self) -> &str {
        match self {
            Self::BadInput => "bad-input",
            Self::TooComplex => "too-complex",
            Self::BadMessage => "bad-message",
            Self::Panic => "panic",
        }
    }
}
