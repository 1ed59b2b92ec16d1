use serde::Serialize;

use super::{NodeId, Value};

/// One step through the accessibility tree. The list is flat, so that no depth overflows a stack.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(untagged)]
pub enum OutlineLine {
    Text(String),
    Open(Box<OutlineEntry>),
    /// Closes the last element that was opened.
    Close,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct OutlineEntry {
    pub node: NodeId,
    pub role: String,
    pub name: String,
    /// Only what is set.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub states: Option<Box<[(&'static str, Value)]>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub props: Option<Box<[(&'static str, String)]>>,
}
