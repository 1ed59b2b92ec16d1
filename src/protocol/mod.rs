//! Every type that crosses to JavaScript. They are plain data, and name nothing else in the crate.
//! `npm run protocol` writes their TypeScript side, `js/protocol/generated.ts`.
//!
//! Requests and replies are JSON, so that every array and object that a test sees is made in the
//! test's own realm. Only edits, which are many, have a binary format.

pub mod edits;
mod envelope;
mod error;
mod event_loop;
mod host;
mod node;
mod outline;
mod parsed;
mod platform;
mod query;
mod reasons;
mod requests;
mod style;
mod table;
#[cfg(test)]
mod typescript;

pub use self::envelope::*;
pub use self::error::*;
pub use self::event_loop::*;
pub use self::host::*;
pub use self::node::*;
pub use self::outline::*;
pub use self::parsed::*;
pub use self::platform::*;
pub use self::query::*;
pub use self::reasons::*;
pub use self::requests::*;
pub use self::style::*;
