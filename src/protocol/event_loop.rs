use serde::Serialize;

/// What the event loop has under way.
///
/// JavaScript knows which pipes, wakers and watchers are the runner's own, and takes those off.
#[derive(Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct LoopActivity {
    /// Requests to the system and the thread pool, and callbacks that are ready to run.
    pub finite: u32,
    /// Connections, processes and the like, which may or may not have anything more to say.
    pub open: u32,
    pub pipes: u32,
    pub wakers: u32,
    pub file_watchers: u32,
    /// How many events the loop has handled since it started.
    pub events: u64,
}
