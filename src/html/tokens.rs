//! Gathers what html5gum's tokenizer reads into tokens for html5ever's tree builder.

use std::mem::take;

use html5ever::interface::TreeSink;
use html5ever::tendril::StrTendril;
use html5ever::tokenizer::states::RawKind;
use html5ever::tokenizer::{Doctype, Tag, TagKind, Token, TokenSink, TokenSinkResult};
use html5ever::tree_builder::{TreeBuilder, TreeBuilderOpts};
use html5ever::{Attribute, LocalName, QualName, ns};
use html5gum::{Emitter, State, Tokenizer};
use rustc_hash::FxHashSet;

use super::limits::{Excess, Limits};
use super::lines::{LineCounter, normalize_breaks};
use super::names::NameInterner;
use super::sink::{Handle, Sink};
use super::{Parsed, STAND_IN_LEAD, escape_stand_ins};
use crate::error::Result;

pub fn build_tree(text: &str, tag_lines: Option<&[u32]>, limits: Limits) -> Result<Parsed> {
    let text = normalize_breaks(text);
    let lines = LineCounter::new(text.as_bytes(), tag_lines);
    let options = TreeBuilderOpts { scripting_enabled: false, ..TreeBuilderOpts::default() };
    let builder = TreeBuilder::new(Sink::new(limits, text.len()), options);
    let tokens = TokenEmitter::new(&builder, text.as_bytes(), lines, limits);
    // Runs to the end of the page, or to the first limit that it passes.
    Tokenizer::new_with_emitter(&*text, tokens).next();
    match builder.sink.excess.get() {
        Some((excess, line)) => Err(limits.refusal(excess, line)),
        None => Ok(builder.sink.finish()),
    }
}

#[derive(Default)]
struct PendingTag {
    is_end: bool,
    name: Vec<u8>,
    self_closing: bool,
    attributes: Vec<Attribute>,
    /// The names of the first attributes, once there are too many to search.
    seen: FxHashSet<Box<str>>,
    attribute_name: Vec<u8>,
    attribute_value: Vec<u8>,
}

impl PendingTag {
    fn has(&mut self, name: &LocalName) -> bool {
        if self.attributes.len() < 32 {
            return self.attributes.iter().any(|it| it.name.local == *name);
        }
        let unseen = &self.attributes[self.seen.len()..];
        self.seen.extend(unseen.iter().map(|it| Box::from(&*it.name.local)));
        self.seen.contains(&**name)
    }
}

#[derive(Default)]
struct PendingDoctype {
    name: Vec<u8>,
    public_id: Option<Vec<u8>>,
    system_id: Option<Vec<u8>>,
    force_quirks: bool,
}

struct TokenEmitter<'a> {
    builder: &'a TreeBuilder<Handle, Sink>,
    page: &'a [u8],
    limits: Limits,
    position: usize,
    lines: LineCounter<'a>,
    text: Vec<u8>,
    comment: Vec<u8>,
    tag: PendingTag,
    doctype: PendingDoctype,
    last_start_tag: LocalName,
    names: NameInterner,
}

/// The tokenizer splits characters between calls, but a finished token has them whole.
fn as_text(bytes: &[u8]) -> &str {
    str::from_utf8(bytes).expect("the page is UTF-8")
}

fn tendril(bytes: &[u8]) -> StrTendril {
    StrTendril::from_slice(as_text(bytes))
}

/// Adds a piece of the page, or what a character reference in it stands for.
fn push_piece(buffer: &mut Vec<u8>, piece: &[u8], page: &[u8]) {
    // The page's surrogate stand-ins (see `js_text`) are already escaped. One from a character
    // reference is not.
    if matches!(piece, [STAND_IN_LEAD, _, _, _]) && !page.as_ptr_range().contains(&piece.as_ptr()) {
        buffer.extend_from_slice(escape_stand_ins(as_text(piece).into()).as_bytes());
    } else {
        buffer.extend_from_slice(piece);
    }
}

impl<'a> TokenEmitter<'a> {
    fn new(
        builder: &'a TreeBuilder<Handle, Sink>,
        page: &'a [u8],
        lines: LineCounter<'a>,
        limits: Limits,
    ) -> Self {
        let (text, comment, tag, doctype, last_start_tag) = Default::default();
        Self {
            builder,
            page,
            limits,
            position: 0,
            lines,
            text,
            comment,
            tag,
            doctype,
            last_start_tag,
            names: NameInterner::default(),
        }
    }

    fn send(&self, token: Token) -> TokenSinkResult<Handle> {
        self.builder.process_token(token, 1)
    }

    fn flush_text(&mut self) {
        if self.text.is_empty() {
            return;
        }
        for (index, run) in as_text(&self.text).split('\0').enumerate() {
            if index > 0 {
                _ = self.send(Token::NullCharacterToken);
            }
            if !run.is_empty() {
                _ = self.send(Token::CharacterTokens(StrTendril::from_slice(run)));
            }
        }
        self.text.clear();
    }

    fn init_tag(&mut self, is_end: bool) {
        let tag = &mut self.tag;
        (tag.is_end, tag.self_closing) = (is_end, false);
        tag.name.clear();
        tag.seen.clear();
    }

    fn finish_attribute(&mut self) {
        let tag = &mut self.tag;
        if !tag.attribute_name.is_empty() && !tag.is_end {
            let name = self.names.intern(as_text(&tag.attribute_name));
            if tag.attributes.len() > self.limits.attributes {
                self.builder.sink.refuse(Excess::Attributes);
            } else if !tag.has(&name) {
                let name = QualName::new(None, ns!(), name);
                tag.attributes.push(Attribute { name, value: tendril(&tag.attribute_value) });
            }
        }
        tag.attribute_name.clear();
        tag.attribute_value.clear();
    }
}

impl Emitter for TokenEmitter<'_> {
    /// Tokens go straight to the tree builder. One is returned only to stop the tokenizer at a
    /// limit.
    type Token = ();

    fn pop_token(&mut self) -> Option<()> {
        self.builder.sink.excess.get().map(drop)
    }

    fn move_position(&mut self, offset: isize) {
        self.position = self.position.saturating_add_signed(offset);
    }

    fn should_emit_errors(&mut self) -> bool {
        false
    }

    fn emit_error(&mut self, _: html5gum::Error) {}

    fn emit_eof(&mut self) {
        self.flush_text();
        _ = self.send(Token::EOFToken);
        self.builder.end();
    }

    fn emit_string(&mut self, piece: &[u8]) {
        push_piece(&mut self.text, piece, self.page);
    }

    fn init_start_tag(&mut self) {
        self.flush_text();
        self.init_tag(false);
        // The tokenizer has read `<` and one letter, so it is still on the tag's first line.
        self.builder.sink.line.set(self.lines.line_at(self.position));
    }

    fn init_end_tag(&mut self) {
        self.init_tag(true);
    }

    fn push_tag_name(&mut self, piece: &[u8]) {
        self.tag.name.extend_from_slice(piece);
    }

    fn set_self_closing(&mut self) {
        self.tag.self_closing = true;
    }

    fn init_attribute(&mut self) {
        self.finish_attribute();
    }

    fn push_attribute_name(&mut self, piece: &[u8]) {
        self.tag.attribute_name.extend_from_slice(piece);
    }

    fn push_attribute_value(&mut self, piece: &[u8]) {
        push_piece(&mut self.tag.attribute_value, piece, self.page);
    }

    fn emit_current_tag(&mut self) -> Option<State> {
        self.flush_text();
        self.finish_attribute();
        if self.tag.attributes.len() > self.limits.attributes {
            self.builder.sink.refuse(Excess::Attributes);
        }
        let name = self.names.intern(as_text(&self.tag.name));
        if self.names.long_name_count() > self.limits.names_allowed() {
            self.builder.sink.refuse(Excess::Names);
        }
        if !self.tag.is_end {
            self.last_start_tag = name.clone();
        }
        let mut tag = Tag {
            kind: if self.tag.is_end { TagKind::EndTag } else { TagKind::StartTag },
            name,
            self_closing: self.tag.self_closing,
            attrs: take(&mut self.tag.attributes),
            had_duplicate_attributes: false,
        };
        let is_foreign = || self.builder.adjusted_current_node_present_but_not_in_html_namespace();
        self.builder.sink.packed_attributes.borrow_mut().pack(&mut tag, is_foreign);
        match self.send(Token::TagToken(tag)) {
            TokenSinkResult::Plaintext => Some(State::PlainText),
            TokenSinkResult::RawData(RawKind::Rcdata) => Some(State::RcData),
            TokenSinkResult::RawData(RawKind::Rawtext) => Some(State::RawText),
            TokenSinkResult::RawData(_) => Some(State::ScriptData),
            _ => None,
        }
    }

    fn set_last_start_tag(&mut self, name: Option<&[u8]>) {
        self.last_start_tag = as_text(name.unwrap_or_default()).into();
    }

    fn current_is_appropriate_end_tag_token(&mut self) -> bool {
        self.tag.is_end && self.tag.name == self.last_start_tag.as_bytes()
    }

    fn adjusted_current_node_present_but_not_in_html_namespace(&mut self) -> bool {
        self.flush_text();
        self.builder.adjusted_current_node_present_but_not_in_html_namespace()
    }

    fn init_comment(&mut self) {
        self.comment.clear();
    }

    fn push_comment(&mut self, piece: &[u8]) {
        self.comment.extend_from_slice(piece);
    }

    fn emit_current_comment(&mut self) {
        self.flush_text();
        _ = self.send(Token::CommentToken(tendril(&self.comment)));
    }

    fn init_doctype(&mut self) {
        self.doctype = PendingDoctype::default();
    }

    fn push_doctype_name(&mut self, piece: &[u8]) {
        self.doctype.name.extend_from_slice(piece);
    }

    fn set_doctype_public_identifier(&mut self, value: &[u8]) {
        self.doctype.public_id = Some(value.to_vec());
    }

    fn set_doctype_system_identifier(&mut self, value: &[u8]) {
        self.doctype.system_id = Some(value.to_vec());
    }

    fn push_doctype_public_identifier(&mut self, piece: &[u8]) {
        self.doctype.public_id.get_or_insert_default().extend_from_slice(piece);
    }

    fn push_doctype_system_identifier(&mut self, piece: &[u8]) {
        self.doctype.system_id.get_or_insert_default().extend_from_slice(piece);
    }

    fn set_force_quirks(&mut self) {
        self.doctype.force_quirks = true;
    }

    fn emit_current_doctype(&mut self) {
        self.flush_text();
        let PendingDoctype { name, public_id, system_id, force_quirks } = take(&mut self.doctype);
        _ = self.send(Token::DoctypeToken(Doctype {
            name: (!name.is_empty()).then(|| tendril(&name)),
            public_id: public_id.as_deref().map(tendril),
            system_id: system_id.as_deref().map(tendril),
            force_quirks,
        }));
    }
}
