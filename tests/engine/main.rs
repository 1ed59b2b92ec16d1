//! The engine's rules as tables, through the protocol that JavaScript uses.
//!
//! A case is about the element with the id `it`, or else the first one in the body. `check_*` holds
//! under both semantics, and `*_differs` gives upstream's answer and then a browser's.

mod hidden;
mod host_cascade;
mod names;
mod platform;
mod protocol;
mod queries;
mod roles;
mod scale;
mod support;
