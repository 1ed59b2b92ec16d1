//! One document, and the messages that JavaScript sends about it.

mod facts;
mod requests;

use serde::{Deserialize, Serialize};

use self::facts::NodeFacts;
use crate::aria::Aria;
use crate::dom::Tree;
use crate::error::{Error, Result};
use crate::host::{Host, Reads};
use crate::html::{Markup, Parsed, ParsedNode};
use crate::protocol::{
    Envelope, HostQuirks, NodeRead, Operation, OperationReply, Question, Response, Semantics, Step,
    StyleContext, Update,
};
use crate::style::Styles;
use crate::style::host_compat::{self, Defaults, RuleSet};
use crate::style::spec::{self, Environment, Sheets};

/// All that the engine keeps about a document between requests.
#[derive(Default)]
pub struct Page {
    pub tree: Tree,
    /// Empty unless the tree was parsed from HTML.
    markup: Markup,
    /// `None` if the document has no host.
    quirks: Option<HostQuirks>,
    rules: RuleSet,
    defaults: Defaults,
    sheets: Sheets,
}

pub fn from_json<'a, T: Deserialize<'a>>(json: &'a str) -> Result<T> {
    serde_json::from_str(json).map_err(|error| Error::BadRequest(error.to_string()))
}

pub fn to_json(message: &impl Serialize) -> String {
    serde_json::to_string(message).expect("a message has only string keys")
}

impl From<Parsed> for Page {
    fn from(Parsed { tree, markup, sheets, .. }: Parsed) -> Self {
        Self { tree, markup, sheets: sheets.into(), ..Self::default() }
    }
}

impl Page {
    pub fn update(&mut self, update: Update) -> Result<()> {
        match update {
            Update::Quirks(quirks) => {
                self.defaults = Defaults::of_host(&quirks.fingerprint);
                self.rules.forget_selectors();
                self.quirks = Some(quirks);
            }
            Update::HostRules { kept, added } => {
                self.rules.replace_from(kept, added, &self.quirks.clone().unwrap_or_default());
            }
            Update::Declarations(by_rule) => self.rules.complete(by_rule)?,
            Update::Sheets(update) => self.sheets.update(&self.tree, update)?,
            Update::ExtraSheets(texts) => self.sheets.set_extra(texts),
            Update::Platform(state) => self.tree.set_platform_state(state)?,
        }
        Ok(())
    }

    pub fn request(&self, envelope: Envelope) -> Result<Response<OperationReply>> {
        let Envelope { operation, options, styles, answers, lists_reads, shortlist } = envelope;
        let reads = if lists_reads { Reads::new(&self.tree) } else { Reads::default() };
        let host = Host::new(self.quirks.as_ref(), answers, reads);
        host.shortlist.replace(shortlist);
        // A page with no host has its sheets in its tree.
        let context = styles.or(self.quirks.is_none().then(StyleContext::default));
        let is_browser = options.semantics == Semantics::Browser;
        let viewport = context.and_then(|it| it.viewport).unwrap_or_default();
        let rules = self.sheets.rules(&self.tree, Environment { viewport, is_browser });
        let styles = context.map(|StyleContext { fallback_reason, .. }| {
            let Self { tree, rules: host_rules, defaults, .. } = self;
            if is_browser || self.quirks.is_none() {
                return Styles::Spec(spec::Cascade::new(tree, &host, &rules));
            }
            let cascade =
                host_compat::Cascade::new(tree, &host, host_rules, defaults, fallback_reason);
            Styles::HostCompat(cascade)
        });
        let (result, missed) = (self.tree)
            .tracking_misses(|| run(&operation, &Aria::new(&self.tree, &host, styles, options)));
        let questions = host.take_questions();
        for node in questions.iter().filter_map(Question::node) {
            host.reads.note(node);
        }
        let unread_rules = host.take_unread_rules();
        let step = match result {
            Err(Error::NeedsStyles) => Step::NeedsStyles,
            _ if !missed.is_empty() => Step::NeedsAttributes(missed),
            _ if !unread_rules.is_empty() => Step::NeedsDeclarations(unread_rules),
            _ if !questions.is_empty() => Step::NeedsAnswers(questions),
            result => Step::Done(result?),
        };
        // After `NeedsStyles`, JavaScript has not looked at the reads that led to the list.
        let shortlist =
            (host.shortlist.take()).filter(|_| !matches!(step, Step::NeedsStyles | Step::Done(_)));
        Ok(Response { step, reads: host.reads.take(), shortlist })
    }

    /// Reads one thing from a node of a parsed page.
    pub fn read_node(&self, node: u32, read: &NodeRead) -> Result<impl Serialize + use<>> {
        read.send_to(&ParsedNode::new(&self.tree, &self.markup, node)?)
    }

    /// An estimate of the memory held.
    pub fn bytes(&self) -> usize {
        size_of::<Self>() + self.tree.bytes() + self.rules.bytes() + self.sheets.bytes()
    }
}

fn run(operation: &Operation, aria: &Aria) -> Result<OperationReply> {
    match operation {
        Operation::Request(request) => {
            request.send_to(&requests::PageRequests(aria)).map(OperationReply::Request)
        }
        Operation::Describe { fact, nodes } => {
            let replies = nodes.iter().map(|&node| {
                aria.host.reads.note_with_ancestors(aria.tree, node);
                fact.send_to(&NodeFacts { aria, node })
            });
            replies.collect::<Result<_>>().map(OperationReply::Describe)
        }
    }
}
