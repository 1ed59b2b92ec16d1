//! All fuzz targets in one binary, which builds sooner than one for each. `FUZZ_TARGET` chooses.
#![no_main]

#[path = "../../../../tests/html/dump.rs"]
mod dump;
mod edits;
mod engine;
mod parser;

use std::sync::LazyLock;

static TARGET: LazyLock<fn(&[u8])> =
    LazyLock::new(|| match std::env::var("FUZZ_TARGET").unwrap_or_default().as_str() {
        "tree" => parser::tree,
        "decode" => parser::decode,
        "formats" => parser::formats,
        "edits" => edits::edits,
        "cascade" => engine::cascade,
        "names" => engine::names,
        other => panic!("FUZZ_TARGET is {other:?}. See fuzz/run.ts."),
    });

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| TARGET(bytes));
