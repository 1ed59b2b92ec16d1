//! Generates `js/protocol/generated.ts`, and fails if the committed file is out of date.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::Path;

use serde::Serialize;
use ts_rs::{Config, TS, TypeVisitor};

use super::{
    BOX_FAMILIES, Envelope, ErrorCode, Fact, Limits, LoopActivity, NodeRead, POPUP_FAMILIES,
    ParseWarning, ParserOptions, Property, Request, Response, SPEC_PROPERTIES, Update, edits,
};

const HEADER: &str = "\
// Generated from src/protocol by `npm run protocol`. Do not edit.

/** One request of a table, as it is sent: its arguments under its name. */
export type Sent<Table extends Record<keyof Table, { args: object }>> = { [Kind in keyof Table]?: Table[Kind]['args'] };
";

pub struct Declarations {
    config: Config,
    by_name: BTreeMap<String, String>,
}

pub struct Row {
    pub variant: &'static str,
    pub docs: &'static [&'static str],
    pub arguments: Vec<(&'static str, String)>,
    pub reply: String,
}

fn comment(indent: &str, docs: &[&str]) -> String {
    if docs.is_empty() { String::new() } else { format!("{indent}/**{} */\n", docs.concat()) }
}

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        T::visit_generics(self);
        if T::output_path().is_some() && !self.by_name.contains_key(&T::ident(&self.config)) {
            let text = format!("{}export {}", T::docs().unwrap_or_default(), T::decl(&self.config));
            self.by_name.insert(T::ident(&self.config), text);
            T::visit_dependencies(self);
        }
    }
}

impl Declarations {
    /// Also declares the type, and all that it uses.
    pub fn name<T: TS + 'static>(&mut self) -> String {
        self.visit::<T>();
        T::name(&self.config)
    }

    pub fn table(&mut self, name: &str, docs: &[&str], rows: &[Row]) {
        let mut text = format!("{}export interface {name}Table {{\n", comment("", docs));
        for Row { variant, docs, arguments, reply } in rows {
            let kind = variant[..1].to_lowercase() + &variant[1..];
            let fields: Vec<_> =
                arguments.iter().map(|(name, it)| format!("{name}: {it}")).collect();
            let args = if fields.is_empty() {
                "Record<never, never>".into()
            } else {
                format!("{{ {} }}", fields.join(", "))
            };
            writeln!(text, "{}  {kind}: {{ args: {args}, reply: {reply} }}", comment("  ", docs))
                .unwrap();
        }
        self.by_name.insert(format!("{name}Table"), text + "}");
    }

    fn constant(&mut self, name: &str, value: &impl Serialize) {
        let json = serde_json::to_string(value).unwrap();
        self.by_name.insert(name.into(), format!("export const {name} = {json} as const;"));
    }

    fn numbers(&mut self, name: &str, members: &[(&str, u32)]) {
        let members: Vec<_> = members.iter().map(|(it, value)| format!("{it} = {value}")).collect();
        let text = format!("export const enum {name} {{ {} }}", members.join(", "));
        self.by_name.insert(name.into(), text);
    }
}

fn generate() -> String {
    let config = Config::new().with_large_int("number");
    let mut out = Declarations { config, by_name: BTreeMap::new() };
    out.visit::<(Envelope, Response<()>, Update, ErrorCode, ParserOptions, LoopActivity)>();
    out.visit::<ParseWarning>();
    Request::declare(&mut out);
    Fact::declare(&mut out);
    NodeRead::declare(&mut out);
    out.numbers("Edit", edits::OPERATIONS);
    out.numbers("ElementFlag", edits::ELEMENT_FLAGS);
    out.constant("DEFERRED_ATTRIBUTES", &edits::DEFERRED_ATTRIBUTES);
    out.constant("DEFERRED_PREFIX", &edits::DEFERRED_PREFIX);
    out.constant("NEVER_DEFERRED", &edits::NEVER_DEFERRED);
    out.constant("DEFAULT_LIMITS", &Limits::default());
    out.constant("HOST_COMPAT_PROPERTIES", &Property::ALL);
    out.constant("POPUP_FAMILIES", &POPUP_FAMILIES);
    out.constant("BOX_FAMILIES", &BOX_FAMILIES);
    out.constant("SPEC_PROPERTIES", &SPEC_PROPERTIES);
    let text = out.by_name.values().fold(HEADER.to_owned(), |all, it| format!("{all}\n{it}\n"));
    text.lines().fold(String::new(), |all, line| all + line.trim_end() + "\n")
}

#[test]
fn the_typescript_side_is_current() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("js/protocol/generated.ts");
    if cfg!(feature = "write-protocol") {
        std::fs::write(&path, generate()).unwrap();
    }
    let committed = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert!(committed == generate(), "js/protocol/generated.ts is out of date: npm run protocol");
}

#[test]
fn an_error_is_thrown_with_the_code_that_typescript_knows() {
    use ErrorCode::{BadInput, BadMessage, Panic, TooComplex};
    for code in [BadInput, TooComplex, BadMessage, Panic] {
        assert_eq!(serde_json::to_value(code).unwrap(), code.as_ref());
    }
}
