use compact_str::CompactString;
use serde::Serialize;

use super::{NodeId, Value};

/// The accessibility tree is a flat list of these, so that no depth overflows a stack. An object
/// for each element would take more memory than a parsed page does.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(untagged)]
pub enum OutlineToken {
    /// Followed by two texts, the role and the name, and then by the details if there are any.
    Open(NodeId),
    Text(#[cfg_attr(test, ts(type = "string"))] CompactString),
    Details(Box<OutlineDetails>),
    /// Closes the last element that was opened.
    Close,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct OutlineDetails {
    /// Only what is set.
    pub states: Box<[(&'static str, Value)]>,
    pub props: Box<[(&'static str, String)]>,
}
