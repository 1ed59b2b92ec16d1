//! Parses the sheets that a parsed page has loaded. An `@import` becomes the `@media` and `@layer`
//! blocks that mean the same.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::sheet::{Sheet, SheetItem, layer_names};
use super::supports::is_supported;
use crate::dom::{ImportConditions, SheetPart};
use crate::style::select::{SelectorParser, css_parser};

/// Parses each text once, however often it is used.
#[derive(Default)]
pub struct LinkedSheetParser(FxHashMap<*const str, Sheet>);

impl LinkedSheetParser {
    pub fn parse(&mut self, parts: &[SheetPart]) -> Arc<Sheet> {
        Sheet { items: self.items(parts) }.into()
    }

    fn items(&mut self, parts: &[SheetPart]) -> Vec<SheetItem> {
        let mut items = Vec::new();
        for part in parts {
            match part {
                SheetPart::Text(text) => {
                    let sheet =
                        self.0.entry(Arc::as_ptr(text)).or_insert_with(|| Sheet::parse(text));
                    items.extend_from_slice(&sheet.items);
                }
                SheetPart::Import(conditions, parts) => {
                    items.extend(self.import(conditions, parts).unwrap_or_default());
                }
            }
        }
        items
    }

    fn import(
        &mut self,
        conditions: &ImportConditions,
        parts: &[SheetPart],
    ) -> Option<Vec<SheetItem>> {
        let ImportConditions { layer, supports, media } = conditions;
        if let Some(condition) = supports {
            let grammar = SelectorParser { namespaces: Vec::new() };
            is_supported(&mut css_parser(&format!("({condition})")), &grammar).filter(|&it| it)?;
        }
        let mut items = self.items(parts);
        if let Some(name) = layer {
            let [name] = layer_names(&mut css_parser(name))?.try_into().ok()?;
            items = vec![SheetItem::Layer(name, items)];
        }
        Some(if media.is_empty() { items } else { vec![SheetItem::Media(media.clone(), items)] })
    }
}
