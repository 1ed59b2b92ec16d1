//! What `&name;` stands for: a character, one of HTML's names, or an entity that the doctype declares.
//! Nothing outside the page is ever read.

use std::rc::Rc;

use html5ever::data::NAMED_ENTITIES;
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::BytesRef;
use rustc_hash::FxHashMap;

use super::namespaces::is_name;
use crate::html::escape_stand_ins;

const MAX_DEPTH: usize = 32;
/// Charged for each expansion, so that empty entities are not free.
const EXPANSION_BYTES: usize = 16;

pub enum Replacement {
    Text(String),
    /// May hold tags and further references.
    Markup(Rc<str>),
}

#[derive(Default)]
pub struct Entities {
    declared: FxHashMap<String, Rc<str>>,
    /// Whether the doctype names a DTD, as those of XHTML 1 do to define HTML's names.
    has_dtd: bool,
    /// How many more bytes the declared entities may expand to.
    room: usize,
    /// One of HTML's names that was used with no DTD. We know what it means, but a browser stops.
    pub undeclared: Option<String>,
}

impl Entities {
    /// `doctype` is all between `<!DOCTYPE` and its `>`.
    pub fn declared_in(doctype: &str, room: usize) -> Self {
        let (head, mut rest) = doctype.split_once('[').unwrap_or((doctype, ""));
        let mut entities = Self { has_dtd: head.contains(['"', '\'']), room, ..Self::default() };
        while let Some(start) = rest.find(['<', '"', '\'']) {
            rest = &rest[start..];
            if let Some((name, value)) = rest.strip_prefix("<!ENTITY").and_then(declaration) {
                entities
                    .declared
                    .entry(name.into())
                    .or_insert_with(|| with_characters(value).into());
            }
            let end = match rest.as_bytes() {
                [b'<', b'!', b'-', b'-', ..] => "-->",
                [b'<', b'?', ..] => "?>",
                [b'<', ..] => "",
                _ => &rest[..1],
            };
            rest = rest[1..].split_once(end).unwrap_or_default().1;
        }
        entities
    }

    /// `depth` counts the entities that the reference is inside.
    pub fn resolve(&mut self, name: &str, depth: usize) -> Result<Replacement, String> {
        if name.starts_with('#') {
            let text = character(name).ok_or_else(|| format!("&{name}; is not a valid character"));
            return text.map(Replacement::Text);
        }
        if let Some(text) = resolve_xml_entity(name) {
            return Ok(Replacement::Text(text.into()));
        }
        if let Some(markup) = self.declared.get(name) {
            let room = self.room.checked_sub(markup.len() + EXPANSION_BYTES);
            self.room = room.filter(|_| depth < MAX_DEPTH).ok_or("its entities expand too far")?;
            return Ok(Replacement::Markup(markup.clone()));
        }
        let Some(&(first, second)) = NAMED_ENTITIES.get(&format!("{name};")) else {
            // The DTD, which is never read, might define it.
            if self.has_dtd && is_name(name) {
                return Ok(Replacement::Text(String::new()));
            }
            return Err(format!("the entity &{name}; is not defined"));
        };
        if !self.has_dtd {
            self.undeclared.get_or_insert_with(|| name.into());
        }
        let characters =
            [first, second].into_iter().filter(|&it| it != 0).filter_map(char::from_u32);
        Ok(Replacement::Text(characters.collect()))
    }

    /// <https://www.w3.org/TR/xml/#AVNormalize>
    pub fn push_attribute_value(
        &mut self,
        value: &mut String,
        mut written: &str,
        depth: usize,
    ) -> Result<(), String> {
        if written.contains('<') {
            return Err("an attribute's value has a <".into());
        }
        loop {
            let (text, rest) = written.split_at(written.find('&').unwrap_or(written.len()));
            value.extend(text.chars().map(|c| if matches!(c, '\t' | '\n') { ' ' } else { c }));
            let Some(rest) = rest.strip_prefix('&') else { return Ok(()) };
            let (name, rest) = rest.split_once(';').ok_or("an & starts no entity")?;
            match self.resolve(name, depth)? {
                Replacement::Text(text) => value.push_str(&text),
                Replacement::Markup(text) => self.push_attribute_value(value, &text, depth + 1)?,
            }
            written = rest;
        }
    }
}

/// The name and value after `<!ENTITY`. An external entity is empty, as in a browser.
fn declaration(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_ascii_start();
    let (name, rest) = text.split_at(text.find(|c: char| c.is_ascii_whitespace() || c == '<')?);
    let rest = rest.trim_ascii_start();
    match rest.chars().next()? {
        quote @ ('"' | '\'') => Some((name, rest[1..].split_once(quote)?.0)),
        _ => Some((name, "")),
    }
}

/// Character references in an entity's value are replaced where it is declared.
fn with_characters(value: &str) -> String {
    let mut pieces = value.split('&');
    let mut result = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once(';').and_then(|(name, rest)| Some((character(name)?, rest))) {
            Some((text, rest)) => result.extend([&text, rest]),
            None => result.extend(["&", piece]),
        }
    }
    result
}

pub fn is_forbidden(c: char) -> bool {
    matches!(c, '\0'..='\x08' | '\x0B' | '\x0C' | '\x0E'..='\x1F' | '\u{FFFE}' | '\u{FFFF}')
}

fn character(reference: &str) -> Option<String> {
    let c = BytesRef::new(reference).resolve_char_ref().ok()??;
    (!is_forbidden(c)).then(|| escape_stand_ins(c.to_string().into()).into_owned())
}
