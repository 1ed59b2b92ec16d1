use std::mem::take;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use napi::bindgen_prelude::{AsyncTask, Utf16String};
use napi::{Env, Task};
use napi_derive::napi;

use super::guard::{self, catch, guard};
use super::page::Page;
use crate::html::{self, Input, Options, Parsed, SheetCache};
use crate::page::{from_json, to_json};
use crate::protocol::ErrorCode;

/// The tree, or why there is none. `None` once it has been taken.
type Outcome = Option<Result<Parsed, (ErrorCode, String)>>;

/// With its path, if it has one.
type Source = (Input, Option<PathBuf>);

#[derive(Clone, Default)]
struct Outcomes(Arc<Mutex<Vec<Outcome>>>);

impl Outcomes {
    fn lock(&self) -> MutexGuard<'_, Vec<Outcome>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Takes copies of some inputs, parses them, and hands each tree to a [`Page`].
#[napi]
pub struct Parser {
    options: Options,
    inputs: Vec<Source>,
    outcomes: Outcomes,
}

#[napi]
#[expect(clippy::needless_pass_by_value, reason = "napi hands over its arguments")]
impl Parser {
    #[napi(constructor)]
    pub fn new(options: String) -> guard::Result<Self> {
        let options = guard(|| from_json(&options))?;
        Ok(Self { options, inputs: Vec::new(), outcomes: Outcomes::default() })
    }

    #[napi]
    pub fn add_text(&mut self, text: String, path: Option<String>) {
        self.add(Input::Text(text), path);
    }

    #[napi]
    pub fn add_ill_formed_text(&mut self, text: Utf16String, path: Option<String>) {
        self.add(Input::Units(text.to_vec()), path);
    }

    #[napi]
    pub fn add_bytes(&mut self, bytes: &[u8], path: Option<String>) {
        self.add(Input::Bytes(bytes.to_vec()), path);
    }

    #[napi]
    pub fn run(&mut self) {
        self.job().run();
    }

    #[napi]
    pub fn run_in_background(&mut self) -> AsyncTask<Job> {
        AsyncTask::new(self.job())
    }

    /// Moves one input's tree into `page` and returns its warnings, or throws the reason why it has
    /// none.
    #[napi]
    pub fn take(&self, env: Env, index: u32, page: &mut Page) -> guard::Result<String> {
        let outcome = self.outcomes.lock().get_mut(index as usize).and_then(Option::take);
        let missing = || Err((ErrorCode::BadMessage, format!("there is no result {index}")));
        let parsed = outcome.unwrap_or_else(missing);
        let parsed = parsed.map_err(|(code, message)| napi::Error::new(code, message))?;
        let warnings = to_json(&parsed.warnings);
        page.inner = parsed.into();
        page.report_memory(env);
        Ok(warnings)
    }
}

impl Parser {
    fn add(&mut self, input: Input, path: Option<String>) {
        self.inputs.push((input, path.map(PathBuf::from)));
    }

    fn job(&mut self) -> Job {
        let (options, outcomes) = (self.options.clone(), self.outcomes.clone());
        Job { options, inputs: take(&mut self.inputs), outcomes }
    }
}

pub struct Job {
    options: Options,
    inputs: Vec<Source>,
    outcomes: Outcomes,
}

impl Job {
    fn run(&mut self) {
        let (options, cache) = (&self.options, SheetCache::default());
        let parse = |(input, path): Source| {
            Some(catch(|| html::parse_at(&input, path.as_deref(), options, &cache)))
        };
        *self.outcomes.lock() = html::in_parallel(take(&mut self.inputs), parse);
    }
}

impl Task for Job {
    type Output = ();
    type JsValue = ();

    fn compute(&mut self) -> napi::Result<()> {
        self.run();
        Ok(())
    }

    fn resolve(&mut self, _: Env, (): ()) -> napi::Result<()> {
        Ok(())
    }
}
