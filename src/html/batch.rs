use std::num::NonZero;
use std::thread::available_parallelism;

use rayon::prelude::*;
use rayon::{ThreadBuilder, ThreadPoolBuilder};

/// Maps `items` on all cores, and keeps their order.
///
/// The threads end with the batch. Those of a global pool would outlive a worker thread that
/// loaded the addon, and crash the process when Node unloads it.
pub fn in_parallel<T: Send, R: Send>(mut items: Vec<T>, work: impl Fn(T) -> R + Sync) -> Vec<R> {
    // Asking for the number of cores reads several files, which takes longer than a small page.
    let cores = if items.len() > 1 { available_parallelism().map_or(1, NonZero::get) } else { 1 };
    let threads = cores.min(items.len());
    let pooled = (threads > 1).then(|| {
        ThreadPoolBuilder::new().num_threads(threads).build_scoped(ThreadBuilder::run, |pool| {
            pool.install(|| items.par_drain(..).with_max_len(1).map(&work).collect())
        })
    });
    // A system that refuses new threads still gets its answers.
    pooled.and_then(Result::ok).unwrap_or_else(|| items.into_iter().map(work).collect())
}
