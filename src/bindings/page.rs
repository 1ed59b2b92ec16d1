use napi::Env;
use napi::bindgen_prelude::{ObjectFinalize, Utf16String};
use napi_derive::napi;

use super::guard::guard;
use crate::js_text::{from_utf16, to_utf16};
use crate::protocol;

#[napi(custom_finalize)]
#[derive(Default)]
pub struct Page {
    pub(super) inner: protocol::Page,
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
    pub fn set_host(&mut self, quirks: Utf16String) -> napi::Result<()> {
        guard(|| self.inner.set_host(&from_utf16(&quirks)))
    }

    #[napi]
    pub fn set_rules(&mut self, env: Env, rules: Utf16String) -> napi::Result<()> {
        guard(|| self.inner.set_rules(&from_utf16(&rules)))?;
        self.report_memory(env)
    }

    #[napi]
    pub fn set_sheets(&mut self, env: Env, update: Utf16String) -> napi::Result<()> {
        guard(|| self.inner.set_sheets(&from_utf16(&update)))?;
        self.report_memory(env)
    }

    /// Returns the freed ids as JSON.
    #[napi]
    pub fn edit(&mut self, env: Env, words: &[u32], text: Utf16String) -> napi::Result<String> {
        let freed = guard(|| self.inner.tree.apply_edits(words, &text))?;
        self.report_memory(env)?;
        Ok(serde_json::to_string(&freed).unwrap_or_default())
    }

    #[napi]
    pub fn request(&self, request: Utf16String) -> napi::Result<Utf16String> {
        guard(|| Ok(to_utf16(&self.inner.request(&from_utf16(&request))?).into()))
    }

    /// Reads one fact about a node of a parsed page.
    #[napi]
    pub fn inspect(&self, node: u32, reading: Utf16String) -> napi::Result<Utf16String> {
        let protocol::Page { tree, markup, .. } = &self.inner;
        guard(|| Ok(to_utf16(&markup.inspect(tree, node, &from_utf16(&reading))?).into()))
    }

    /// Gives the memory back now, without waiting for garbage collection.
    #[napi]
    pub fn clear(&mut self, env: Env) -> napi::Result<()> {
        self.inner = protocol::Page::default();
        self.report_memory(env)
    }
}

impl Page {
    pub(super) fn report_memory(&mut self, env: Env) -> napi::Result<()> {
        let bytes = i64::try_from(self.inner.bytes()).unwrap_or(i64::MAX);
        env.adjust_external_memory(bytes - self.reported_bytes)?;
        self.reported_bytes = bytes;
        Ok(())
    }
}

impl ObjectFinalize for Page {
    fn finalize(self, env: Env) -> napi::Result<()> {
        // This fails in a worker that is being torn down, where nobody counts any more.
        let _ = env.adjust_external_memory(-self.reported_bytes);
        Ok(())
    }
}
