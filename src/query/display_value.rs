use super::text::own_text;
use super::{Finds, Scope};
use crate::aria::Aria;
use crate::dom::{Namespace, NodeId};
use crate::protocol::{LiveProperty, Question, Relation, Value};

pub fn find(aria: &Aria, scope: &Scope, finds: &mut Finds) {
    for (node, element) in scope.elements(aria) {
        // COMPAT: these tags count in any namespace, and happy-dom 15 makes real controls of them.
        let is_foreign = element.namespace != Namespace::Html;
        if is_foreign && (!aria.follows_host() || element.has_prefix) {
            continue;
        }
        match element.tag() {
            "select" if is_foreign && lacks_options(aria, node) => test_value(aria, node, finds),
            "select" => {
                for id in aria.selected_options(node, Relation::ChosenOptions) {
                    aria.host.reads.note_with_descendants(aria.tree, id);
                    finds.test(node, id, own_text(aria, id));
                }
            }
            "input" | "textarea" => test_value(aria, node, finds),
            _ => {}
        }
    }
}

/// False until the host has said, so that it is not asked for a value that upstream never reads.
fn lacks_options(aria: &Aria, node: NodeId) -> bool {
    let question = Question::Related { node, relation: Relation::ChosenOptions };
    aria.host.ask(question).is_some_and(|answer| !matches!(answer, Value::Nodes(_)))
}

fn test_value(aria: &Aria, node: NodeId, finds: &mut Finds) {
    if let Value::Text(value) = aria.live_property(node, LiveProperty::Value) {
        finds.test(node, node, value);
    }
}
