use super::text::own_text;
use super::{Finds, Scope};
use crate::aria::Aria;
use crate::protocol::{LiveProperty, Relation, Value};

pub fn find(aria: &Aria, scope: &Scope, finds: &mut Finds) {
    for (node, element) in scope.elements(aria) {
        match element.html_tag() {
            "select" => {
                for id in aria.selected_options(node, Relation::ChosenOptions) {
                    aria.host.reads.note_with_descendants(aria.tree, id);
                    finds.test(node, id, own_text(aria, id));
                }
            }
            "input" | "textarea" => {
                if let Value::Text(value) = aria.live_property(node, LiveProperty::Value) {
                    finds.test(node, node, value);
                }
            }
            _ => {}
        }
    }
}
