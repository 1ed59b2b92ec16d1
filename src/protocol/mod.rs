//! What JavaScript can ask of the engine. Requests and replies are JSON, so every array and object
//! that a test sees is made in the test's own realm. `js/protocol/requests.ts` is the other side.

mod operation;

use serde::{Deserialize, Serialize};

use self::operation::Operation;
use crate::aria::{Aria, Options, Semantics};
use crate::dom::{NodeId, Tree};
use crate::error::{Error, Result};
use crate::host::{FallbackReason, Host, HostQuirks, Question, Reads, Value};
use crate::html::Markup;
use crate::style::Styles;
use crate::style::host_compat::{Cascade, Defaults, RuleSet, RuleSource};
use crate::style::spec::{self, Environment, Sheets};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Request {
    operation: Operation,
    #[serde(default)]
    options: Options,
    /// Why no style can be settled without the host, if none can.
    fallback_reason: Option<FallbackReason>,
    #[serde(default)]
    answers: Vec<(Question, Value)>,
    /// Whether the reply is to have its `reads`.
    #[serde(default)]
    lists_reads: bool,
}

#[derive(Serialize)]
struct Reply<T> {
    #[serde(skip_serializing_if = "Option::is_none")]
    result: Option<T>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    questions: Vec<Question>,
    /// See [`Reads`].
    #[serde(skip_serializing_if = "Vec::is_empty")]
    reads: Vec<NodeId>,
}

/// One document and all that the engine keeps about it between requests.
#[derive(Default)]
pub struct Page {
    pub tree: Tree,
    /// Empty unless the tree was parsed from HTML.
    pub markup: Markup,
    /// `None` if the document has no host.
    quirks: Option<HostQuirks>,
    rules: RuleSet,
    defaults: Defaults,
    sheets: Sheets,
}

fn parse<'a, T: Deserialize<'a>>(json: &'a str) -> Result<T> {
    serde_json::from_str(json).map_err(|error| Error::BadRequest(error.to_string()))
}

impl Page {
    /// Takes the host's [`HostQuirks`].
    pub fn set_host(&mut self, json: &str) -> Result<()> {
        let quirks: HostQuirks = parse(json)?;
        self.defaults = Defaults::of_host(&quirks.fingerprint);
        self.quirks = Some(quirks);
        Ok(())
    }

    /// Takes a list of [`RuleSource`], in cascade order.
    pub fn set_rules(&mut self, json: &str) -> Result<()> {
        let skips = self.quirks.as_ref().is_some_and(|quirks| quirks.skips_between_functions);
        self.rules.replace(parse::<Vec<RuleSource>>(json)?, skips);
        Ok(())
    }

    /// Takes a [`spec::SheetUpdate`].
    pub fn set_sheets(&mut self, json: &str) -> Result<()> {
        self.sheets.update(&self.tree, parse(json)?)
    }

    /// Takes the texts of the sheets that a parsed page would link to.
    pub fn set_extra_sheets(&mut self, json: &str) -> Result<()> {
        self.sheets.set_extra(parse(json)?);
        Ok(())
    }

    pub fn request(&self, json: &str) -> Result<String> {
        let Request { operation, options, fallback_reason, answers, lists_reads } = parse(json)?;
        let reads = if lists_reads { Reads::new(&self.tree) } else { Reads::default() };
        let host = Host::new(self.quirks.as_ref(), answers, reads);
        let is_browser = options.semantics == Semantics::Browser;
        let rules =
            self.sheets.rules(&self.tree, Environment { viewport: options.viewport, is_browser });
        let styles = if is_browser || self.quirks.is_none() {
            Styles::Spec(spec::Cascade::new(&self.tree, &host, &rules))
        } else {
            Styles::HostCompat(Cascade::new(
                &self.tree,
                &host,
                &self.rules,
                &self.defaults,
                fallback_reason,
            ))
        };
        let aria = Aria::new(&self.tree, &host, styles, options);
        let result = operation.run(&aria);
        let questions = host.take_questions();
        for node in questions.iter().filter_map(Question::node) {
            host.reads.note(node);
        }
        let result = if questions.is_empty() { Some(result?) } else { None };
        let reply = Reply { result, questions, reads: host.reads.take() };
        Ok(serde_json::to_string(&reply).expect("a reply has only string keys"))
    }

    /// An estimate of the memory held.
    pub fn bytes(&self) -> usize {
        size_of::<Self>() + self.tree.bytes() + self.rules.bytes() + self.sheets.bytes()
    }
}
