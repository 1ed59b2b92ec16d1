//! Builds the tree of an XHTML page from quick-xml's events, through the same sink as HTML's.

mod entities;
mod namespaces;

use html5ever::interface::{NodeOrText, TreeSink, create_element};
use html5ever::{Attribute, QualName, local_name, ns};
use quick_xml::Reader;
use quick_xml::events::{BytesPI, BytesStart, Event};
use rustc_hash::FxHashSet;

use self::entities::{Entities, Replacement, is_forbidden};
use self::namespaces::Namespaces;
use super::Parsed;
use super::limits::{Excess, Limits};
use super::lines::{LineCounter, normalize_breaks};
use super::names::NameInterner;
use super::serialize::VOID;
use super::sink::{Handle, Sink};
use crate::dom::{self, Element, Namespace};
use crate::error::Error;
use crate::protocol::ParseWarning;

const MAX_CAUSE_LENGTH: usize = 200;

pub struct XhtmlPage {
    pub parsed: Parsed,
    /// Whether it has syntax that HTML would misread, such as `<a/>`.
    pub needs_xml: bool,
}

pub enum Stop {
    NotXhtml { line: u32, cause: String },
    Refused(Error),
}

pub fn build_tree(
    text: &str,
    tag_lines: Option<&[u32]>,
    limits: Limits,
) -> Result<XhtmlPage, Stop> {
    let text = normalize_breaks(text);
    let mut builder = Builder {
        sink: Sink::new(limits, text.len()),
        limits,
        entity_room: limits.entity_bytes_allowed(text.len()),
        lines: LineCounter::new(text.as_bytes(), tag_lines),
        state: State::default(),
    };
    let outcome = builder.read_page(&text);
    let Builder { sink, state, .. } = builder;
    if let Some((excess, line)) = sink.excess.get() {
        return Err(Stop::Refused(limits.refusal(excess, line)));
    }
    if let Err(cause) = outcome {
        let cause = cause.chars().take(MAX_CAUSE_LENGTH).collect();
        return Err(Stop::NotXhtml { line: sink.line.get(), cause });
    }
    let mut parsed = sink.finish();
    parsed.tree.is_xml = true;
    parsed.markup.xml_sheets = state.sheets;
    parsed.warnings.extend(state.warning);
    Ok(XhtmlPage { parsed, needs_xml: state.needs_xml })
}

struct OpenElement {
    /// The element, or the content of a `template`.
    container: Handle,
    name: QualName,
    namespace_mark: usize,
}

#[derive(Default)]
struct State {
    open: Vec<OpenElement>,
    names: NameInterner,
    namespaces: Namespaces,
    entities: Entities,
    has_root: bool,
    has_body: bool,
    needs_xml: bool,
    sheets: Vec<(Element, u32)>,
    warning: Option<ParseWarning>,
}

struct Builder<'a> {
    sink: Sink,
    limits: Limits,
    entity_room: usize,
    lines: LineCounter<'a>,
    state: State,
}

/// The error says why the page is not XHTML. The sink has the line.
type Step<T = ()> = Result<T, String>;

impl Builder<'_> {
    fn read_page(&mut self, text: &str) -> Step {
        if let Some((position, c)) = text.char_indices().find(|&(_, c)| is_forbidden(c)) {
            self.move_to(position as u64);
            return Err(format!("XML forbids the character U+{:04X}", u32::from(c)));
        }
        self.read(text, 0)?;
        if self.state.has_body { Ok(()) } else { Err("it has no <body>".into()) }
    }

    fn move_to(&mut self, position: u64) {
        let position = usize::try_from(position).unwrap_or(usize::MAX);
        self.sink.line.set(self.lines.line_at(position));
    }

    /// Reads the page at `depth` 0, and below that an entity, which stays on its reference's line.
    fn read(&mut self, text: &str, depth: usize) -> Step {
        let mut reader = Reader::from_str(text);
        reader.config_mut().check_comments = true;
        let outside = self.state.open.len();
        while self.sink.excess.get().is_none() {
            let start = reader.buffer_position();
            let event = reader.read_event();
            if depth == 0 {
                let is_on_tag =
                    text.as_bytes().get(usize::try_from(start).unwrap_or(0)) == Some(&b'<');
                self.move_to(start + u64::from(is_on_tag));
            }
            match event.map_err(|error| describe(&error))? {
                Event::Eof => break,
                Event::Decl(_) if start > 0 => return Err("<?xml is not at the very start".into()),
                Event::Text(text) if text.contains("]]>") => {
                    if depth == 0 {
                        self.move_to(start + text.find("]]>").unwrap_or_default() as u64);
                    }
                    return Err("]]> ends no CDATA".into());
                }
                event => self.add(event, depth)?,
            }
            if let (None, Some(name)) = (&self.state.warning, &self.state.entities.undeclared) {
                let (line, name) = (self.sink.line.get(), name.clone());
                self.state.warning = Some(ParseWarning::UndeclaredEntity { line, name });
            }
        }
        match self.state.open.get(outside..).and_then(<[_]>::last) {
            Some(open) => Err(format!("<{}> is not closed", &*open.name.local)),
            None => Ok(()),
        }
    }

    fn add(&mut self, event: Event, depth: usize) -> Step {
        match event {
            Event::Start(tag) => self.open(&tag, depth)?,
            Event::Empty(tag) => {
                self.open(&tag, depth)?;
                self.state.needs_xml |= self.html_parent().is_some_and(|it| !VOID.contains(&it));
                self.close();
            }
            Event::End(_) => self.close(),
            Event::Text(text) if self.state.open.is_empty() && text.trim_ascii().is_empty() => {}
            Event::Text(text) => self.add_text(&text)?,
            Event::CData(text) => {
                self.state.needs_xml |= self.html_parent().is_some_and(|it| it != "script");
                self.add_text(&text)?;
            }
            Event::GeneralRef(name) => match self.state.entities.resolve(&name, depth)? {
                Replacement::Text(text) => self.add_text(&text)?,
                Replacement::Markup(markup) => {
                    self.state.needs_xml = true;
                    self.read(&markup, depth + 1)?;
                }
            },
            Event::Comment(text) => {
                self.append(NodeOrText::AppendNode(self.sink.create_comment((*text).into())));
            }
            Event::DocType(_) if self.state.has_root || depth > 0 => {
                return Err("the doctype is not before the root element".into());
            }
            Event::DocType(text) => {
                let name = text.split([' ', '\t', '\n', '[']).next().unwrap_or_default();
                self.sink.append_doctype_to_document(name.into(), "".into(), "".into());
                let room = std::mem::take(&mut self.entity_room);
                self.state.entities = Entities::declared_in(&text, room);
            }
            Event::PI(it) if it.target() == "xml-stylesheet" && !self.state.has_root => {
                self.add_sheet(&it);
            }
            Event::PI(_) | Event::Decl(_) | Event::Eof => {}
        }
        Ok(())
    }

    fn html_parent(&self) -> Option<&str> {
        self.state.open.last().filter(|it| it.name.ns == ns!(html)).map(|it| &*it.name.local)
    }

    fn append(&self, child: NodeOrText<Handle>) {
        match self.state.open.last() {
            Some(parent) => self.sink.append(&parent.container, child),
            None => self.sink.append(&self.sink.get_document(), child),
        }
    }

    fn add_text(&self, text: &str) -> Step {
        if self.state.open.is_empty() {
            return Err("there is text outside the root element".into());
        }
        if !text.is_empty() {
            self.append(NodeOrText::AppendText(text.into()));
        }
        Ok(())
    }

    fn open(&mut self, tag: &BytesStart, depth: usize) -> Step {
        let namespace_mark = self.state.namespaces.mark();
        let attributes = self.attributes(tag, depth)?;
        let state = &mut self.state;
        let (namespace, local) = state.namespaces.resolve(tag.name().0)?;
        let name = QualName::new(None, namespace, state.names.intern(local));
        if state.names.long_name_count() > self.limits.names_allowed() {
            self.sink.refuse(Excess::Names);
        }
        let is_html = |wanted: &[&str]| name.ns == ns!(html) && wanted.contains(&local);
        match state.open.len() {
            0 if state.has_root => return Err("there is a second root element".into()),
            0 if !is_html(&["html"]) => {
                return Err(format!("its root is not <html xmlns=\"{}\">", &*ns!(html)));
            }
            0 => state.has_root = true,
            1 => state.has_body |= is_html(&["body", "frameset"]),
            _ => {}
        }
        state.needs_xml |= name.ns != ns!() && local != tag.name().0;
        let mut container = create_element(&self.sink, name.clone(), attributes);
        self.append(NodeOrText::AppendNode(container.clone()));
        if is_html(&["template"]) {
            container = self.sink.get_template_contents(&container);
        }
        self.state.open.push(OpenElement { container, name, namespace_mark });
        Ok(())
    }

    fn close(&mut self) {
        if let Some(element) = self.state.open.pop() {
            self.state.namespaces.restore(element.namespace_mark);
        }
    }

    fn attributes(&mut self, tag: &BytesStart, depth: usize) -> Step<Vec<Attribute>> {
        let State { entities, namespaces, names, .. } = &mut self.state;
        let (mut written, mut seen) = (Vec::new(), FxHashSet::default());
        for attribute in tag.attributes().with_checks(false) {
            let attribute = attribute.map_err(|_| "an attribute has no value in quotes")?;
            let (name, mut value) = (attribute.key.0, String::new());
            if !seen.insert(name) {
                return Err(format!("the attribute {name} is repeated"));
            }
            if seen.len() > self.limits.attributes {
                self.sink.refuse(Excess::Attributes);
                break;
            }
            entities.push_attribute_value(&mut value, &attribute.value, depth)?;
            namespaces.declare(name, &value);
            written.push((name, value));
        }
        let convert = |(name, value): (&str, String)| {
            // The engine knows XLink's attributes by their usual prefix.
            let name = match namespaces.resolve(name)? {
                (ns!(xlink), local) if local != name => names.intern(&format!("xlink:{local}")),
                _ => names.intern(name),
            };
            Ok(Attribute { name: QualName::new(None, ns!(), name), value: value.into() })
        };
        written.into_iter().map(convert).collect()
    }

    fn add_sheet(&mut self, instruction: &BytesPI) {
        let (mut attributes, mut rel) = (Vec::new(), "stylesheet");
        for attribute in instruction.attributes().with_checks(false).map_while(Result::ok) {
            let (name, mut value) = (attribute.key.0, String::new());
            if self.state.entities.push_attribute_value(&mut value, &attribute.value, 0).is_err() {
                return;
            }
            if name == "alternate" && value == "yes" {
                rel = "alternate stylesheet";
            } else if matches!(name, "href" | "type" | "title" | "media" | "charset") {
                attributes.push(dom::Attribute { name: name.into(), value: value.into() });
            }
        }
        attributes.push(dom::Attribute { name: local_name!("rel"), value: rel.into() });
        let link = Element::new(local_name!("link"), Namespace::Html, attributes);
        self.state.sheets.push((link, self.sink.line.get()));
        self.state.needs_xml = true;
    }
}

fn describe(error: &quick_xml::Error) -> String {
    match error {
        quick_xml::Error::IllFormed(cause) => cause.to_string(),
        quick_xml::Error::Syntax(cause) => cause.to_string(),
        other => other.to_string(),
    }
}
