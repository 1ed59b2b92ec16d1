use napi::Env;
use napi::bindgen_prelude::{Either, ObjectFinalize, Utf16String};
use napi_derive::napi;

use super::guard::{Result, guard};
use crate::js_text::{from_utf16, is_stand_in, to_utf16};
use crate::page::{self, from_json, to_json};

const LARGE_REPLY_BYTES: usize = 8 << 20;

/// glibc keeps small freed blocks for its own use, where V8 cannot have them to parse the reply.
fn release_freed_memory() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        unsafe extern "C" {
            safe fn malloc_trim(pad: usize) -> std::ffi::c_int;
        }
        malloc_trim(0);
    }
}

/// Only a lone surrogate needs UTF-16, and that copy doubles a large reply.
fn for_js(text: String) -> Either<String, Utf16String> {
    if !text.is_ascii() && text.chars().any(is_stand_in) {
        Either::B(to_utf16(&text).into())
    } else {
        Either::A(text)
    }
}

/// Every string but the text of edits is the JSON of a type in [`crate::protocol`].
#[napi(custom_finalize)]
#[derive(Default)]
pub struct Page {
    pub(super) inner: page::Page,
    /// What V8 has been told, so that it collects a dead window's page in good time.
    reported_bytes: i64,
}

#[napi]
#[expect(clippy::needless_pass_by_value, reason = "napi hands over its arguments")]
impl Page {
    #[napi(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    #[napi]
    pub fn update(&mut self, env: Env, update: Utf16String) -> Result<()> {
        guard(|| self.inner.update(from_json(&from_utf16(&update))?))?;
        self.report_memory(env);
        Ok(())
    }

    /// Returns the freed ids.
    #[napi]
    pub fn edit(&mut self, env: Env, words: &[u32], text: Utf16String) -> Result<String> {
        let freed = guard(|| self.inner.tree.apply_edits(words, &text))?;
        self.report_memory(env);
        Ok(to_json(&freed))
    }

    #[napi]
    pub fn request(&self, envelope: Utf16String) -> Result<Either<String, Utf16String>> {
        guard(|| {
            // The response is dropped here, before a large reply is copied again.
            let json = to_json(&self.inner.request(from_json(&from_utf16(&envelope))?)?);
            if json.len() > LARGE_REPLY_BYTES {
                release_freed_memory();
            }
            Ok(for_js(json))
        })
    }

    #[napi]
    pub fn read_node(&self, node: u32, read: Utf16String) -> Result<Either<String, Utf16String>> {
        guard(|| {
            let reply = self.inner.read_node(node, &from_json(&from_utf16(&read))?)?;
            Ok(for_js(to_json(&reply)))
        })
    }

    /// Gives the memory back now, without waiting for garbage collection.
    #[napi]
    pub fn clear(&mut self, env: Env) {
        self.inner = page::Page::default();
        self.report_memory(env);
    }
}

impl Page {
    pub(super) fn report_memory(&mut self, env: Env) {
        self.set_reported_bytes(env, i64::try_from(self.inner.bytes()).unwrap_or(i64::MAX));
    }

    fn set_reported_bytes(&mut self, env: Env, bytes: i64) {
        // This fails only in a worker that is being torn down, where nobody counts any more.
        if env.adjust_external_memory(bytes - self.reported_bytes).is_ok() {
            self.reported_bytes = bytes;
        }
    }
}

impl ObjectFinalize for Page {
    fn finalize(mut self, env: Env) -> napi::Result<()> {
        self.set_reported_bytes(env, 0);
        Ok(())
    }
}
