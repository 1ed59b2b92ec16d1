//! What travels around each request and reply, and the updates that get no reply.

use serde::{Deserialize, Serialize};

use super::{
    Fact, FactReply, FallbackReason, HostDeclaration, HostQuirks, HostRule, NodeId, PlatformState,
    Question, Reply, Request, SheetUpdate, Value,
};

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Operation {
    Request(#[cfg_attr(test, ts(type = "Sent<RequestTable>"))] Request),
    Describe {
        #[cfg_attr(test, ts(type = "Sent<FactTable>"))]
        fact: Fact,
        nodes: Vec<NodeId>,
    },
}

#[derive(Serialize)]
#[serde(untagged)]
pub enum OperationReply {
    Request(Reply),
    Describe(Vec<FactReply>),
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[cfg_attr(test, ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct Envelope {
    pub operation: Operation,
    pub options: Options,
    /// Given once the engine has asked for styles, and the host's sheets have been sent.
    pub styles: Option<StyleContext>,
    pub answers: Vec<(Question, Value)>,
    /// Whether the response is to have its `reads`.
    pub lists_reads: bool,
    /// From the last response, unless the tree has changed since.
    pub shortlist: Option<Vec<NodeId>>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Response<T> {
    pub step: Step<T>,
    /// The nodes that upstream would read on its way to this answer, on which a test may have mocks.
    pub reads: Vec<NodeId>,
    /// The elements that a search still has to look at when the request comes again.
    pub shortlist: Option<Vec<NodeId>>,
}

/// The engine calls no JavaScript. It says what it lacks, and the request comes again with that.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Step<T> {
    NeedsStyles,
    /// The elements whose deferred attributes it lacks.
    NeedsAttributes(Vec<NodeId>),
    /// The indexes of the host's rules whose declarations it lacks.
    NeedsDeclarations(Vec<usize>),
    NeedsAnswers(Vec<Question>),
    Done(T),
}

/// Whose answers the engine gives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Semantics {
    /// Upstream's, on this host.
    #[default]
    Compatible,
    Browser,
}

/// The user's configuration, as far as it changes answers.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase", default)]
pub struct Options {
    /// `computedStyleSupportsPseudoElements`.
    pub pseudo_elements: bool,
    pub semantics: Semantics,
    /// Answer as jest-dom's matchers do, where they differ from upstream's queries.
    pub jest_dom: bool,
}

#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[cfg_attr(test, ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct StyleContext {
    /// Why the host has to be asked for every style, if it has.
    pub fallback_reason: Option<FallbackReason>,
    pub viewport: Option<Viewport>,
}

/// The size of the window in CSS pixels, for media queries.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Viewport {
    pub width: f32,
    pub height: f32,
}

impl Default for Viewport {
    fn default() -> Self {
        Self { width: 1024.0, height: 768.0 }
    }
}

/// Changes what a page knows about its host or its sheets.
#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Update {
    Quirks(HostQuirks),
    /// For the host-compatible cascade, in cascade order. The first `kept` of its rules stay.
    HostRules {
        kept: usize,
        added: Vec<HostRule>,
    },
    /// By the index of each rule that came without them.
    Declarations(Vec<(usize, Vec<HostDeclaration>)>),
    /// For the spec cascade.
    Sheets(SheetUpdate),
    /// The texts of the sheets that a parsed page would link to.
    ExtraSheets(Vec<String>),
    Platform(PlatformState),
}
