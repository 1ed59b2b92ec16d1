use std::fmt;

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
}

pub type Result<T> = std::result::Result<T, Error>;

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::BadEdit(cause) => write!(f, "malformed edit buffer: {cause}"),
            Self::BadInput(cause) => f.write_str(cause),
            Self::BadRequest(cause) => write!(f, "malformed request: {cause}"),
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
