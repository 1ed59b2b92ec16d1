use std::fmt;

use crate::protocol::ErrorCode;

/// Why the engine refused to go on. The message reaches the user.
#[derive(Debug, PartialEq, Eq)]
pub enum Error {
    BadEdit(&'static str),
    /// Markup, an option or a selector that the user gave.
    BadInput(String),
    BadRequest(String),
    NameTooDeep {
        limit: usize,
    },
    TooManyDeepNames {
        depth: usize,
    },
    /// Ends a request early, for JavaScript to send the sheets and ask again.
    NeedsStyles,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub fn code(&self) -> ErrorCode {
        match self {
            Self::BadInput(_) => ErrorCode::BadInput,
            Self::NameTooDeep { .. } | Self::TooManyDeepNames { .. } => ErrorCode::TooComplex,
            Self::BadEdit(_) | Self::BadRequest(_) | Self::NeedsStyles => ErrorCode::BadMessage,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::BadEdit(cause) => write!(f, "malformed edit buffer: {cause}"),
            Self::BadInput(cause) => f.write_str(cause),
            Self::BadRequest(cause) => write!(f, "malformed request: {cause}"),
            Self::NeedsStyles => f.write_str("the sheets were not sent"),
            Self::NameTooDeep { limit } => write!(
                f,
                "an accessible name depends on a chain of more than {limit} nested elements, \
                 labels and references"
            ),
            Self::TooManyDeepNames { depth } => write!(
                f,
                "too many accessible names depend on chains of labels, references or nested \
                 elements that are more than {depth} deep"
            ),
        }
    }
}

impl std::error::Error for Error {}
