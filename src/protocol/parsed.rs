//! Pages that have no host: how to parse one, and what its nodes are made from.

use serde::{Deserialize, Serialize};

use super::{Namespace, NodeId};

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[cfg_attr(test, ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct ParserOptions {
    /// A label from the Encoding Standard. Applies to bytes, and overrides all that they say.
    pub encoding: Option<String>,
    pub limits: Limits,
    /// Whether `<template shadowrootmode>` makes a shadow root, as in a browser but not in jsdom.
    pub shadow_roots: bool,
    /// Overrides what a page's name and its first bytes say.
    pub content_type: Option<ContentType>,
    pub skips_linked_sheets: bool,
    /// The absolute path of the folder that a URL such as `/app.css` starts from.
    pub site_root: Option<String>,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub enum ContentType {
    #[serde(rename = "text/html")]
    Html,
    #[serde(rename = "application/xhtml+xml")]
    Xhtml,
    #[serde(rename = "multipart/related")]
    Mhtml,
    #[serde(rename = "message/rfc822")]
    Email,
}

/// Why a page may not be what a browser would show.
#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum ParseWarning {
    /// `href` is as it was written, and `url` is the same from every page that leads to the sheet.
    UnreadSheet {
        line: u32,
        href: String,
        url: String,
        problem: SheetProblem,
    },
    /// The page was read as HTML instead.
    NotXhtml {
        line: u32,
        cause: String,
    },
    /// One of HTML's named characters, in XHTML with no DTD.
    UndeclaredEntity {
        line: u32,
        name: String,
    },
    /// An HTML or text part of a message, other than the page or an alternative to it.
    UnreadPart {
        line: u32,
    },
    UnknownCharset {
        line: u32,
        label: String,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum SheetProblem {
    InvalidUrl,
    Remote,
    NotInMessage,
    NoPath,
    NoSiteRoot,
    OutsideSite,
    Missing,
    Unreadable,
    NotAFile,
    NotCss,
    TooLarge,
    UsedTooOften,
    ImportedTooDeep,
}

/// Bounds on a page. The HTML parsing algorithm is quadratic in depth and in attributes.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Limits {
    pub bytes: usize,
    pub depth: usize,
    pub attributes: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self { bytes: 64 << 20, depth: 4096, attributes: 4096 }
    }
}

/// All that is known of one node without looking at others.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct NodeRecord {
    #[cfg_attr(test, ts(type = "1 | 3 | 8 | 9 | 10 | 11"))]
    pub node_type: u8,
    /// An element's local name, a doctype's name, or the data of a text or a comment.
    pub text: String,
    pub namespace: Option<Namespace>,
    pub attributes: Vec<(String, String)>,
    pub line: u32,
    pub parent: Option<NodeId>,
    pub first: Option<NodeId>,
    pub next: Option<NodeId>,
    pub previous: Option<NodeId>,
    pub content: Option<NodeId>,
    pub shadow_root: Option<NodeId>,
    pub host: Option<NodeId>,
}
