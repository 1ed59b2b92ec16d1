//! Why the engine came to a verdict, for messages. Each reason comes from the test that decides the
//! verdict, so the two cannot disagree.

mod hidden;
mod label;
mod name;
mod role;
mod visible;
