//! The namespace prefixes in scope. A look-up takes the same time however many there are.

use html5ever::{Namespace, ns};
use rustc_hash::FxHashMap;

#[derive(Default)]
pub struct Namespaces {
    /// Innermost last. The default namespace has the empty prefix.
    by_prefix: FxHashMap<String, Vec<Namespace>>,
    declared: Vec<String>,
}

impl Namespaces {
    /// Takes note of an attribute, if it declares a namespace.
    pub fn declare(&mut self, attribute: &str, value: &str) {
        let prefix = if attribute == "xmlns" { Some("") } else { attribute.strip_prefix("xmlns:") };
        let Some(prefix) = prefix else { return };
        let known = [ns!(html), ns!(svg), ns!(mathml), ns!(xlink)];
        let namespace = known.into_iter().find(|it| &**it == value).unwrap_or(ns!());
        self.by_prefix.entry(prefix.into()).or_default().push(namespace);
        self.declared.push(prefix.into());
    }

    /// What to give to [`Self::restore`] when the next element ends.
    pub fn mark(&self) -> usize {
        self.declared.len()
    }

    pub fn restore(&mut self, mark: usize) {
        for prefix in self.declared.drain(mark..) {
            self.by_prefix.get_mut(&prefix).and_then(Vec::pop);
        }
    }

    /// A name's namespace, which is empty unless the engine knows it, and its local part.
    pub fn resolve<'a>(&self, name: &'a str) -> Result<(Namespace, &'a str), String> {
        let (prefix, local) = name.split_once(':').unwrap_or(("", name));
        match self.by_prefix.get(prefix).and_then(|stack| stack.last()) {
            _ if !is_name(local) => Err(format!("{name:?} is not a valid name")),
            Some(namespace) => Ok((namespace.clone(), local)),
            None if matches!(prefix, "" | "xml" | "xmlns") => Ok((ns!(), local)),
            None => Err(format!("the prefix {prefix}: is not declared")),
        }
    }
}

pub fn is_name(name: &str) -> bool {
    let can_start = |c: char| c.is_ascii_alphabetic() || c == '_' || !c.is_ascii();
    name.starts_with(can_start)
        && name.chars().all(|c| can_start(c) || c.is_ascii_digit() || matches!(c, '-' | '.'))
}
