use super::Finds;
use crate::aria::Aria;
use crate::dom::NodeId;
use crate::error::Result;

/// False only if the element's name cannot match, whatever its styles are.
pub fn may_match(aria: &Aria, node: NodeId, finds: &Finds) -> bool {
    !(finds.has_test() && aria.name_parts(node).is_some_and(|it| finds.rules_out_names_of(&it)))
}

pub fn find(aria: &Aria, nodes: impl IntoIterator<Item = NodeId>, finds: &mut Finds) -> Result<()> {
    for node in nodes {
        let query_name = aria.query_name_unless(node, |name| finds.rules_out(name))?;
        if let Some(name) = &query_name {
            finds.test(node, node, name);
        }
        if aria.is_static_row(node) {
            // Only a string is offered an empty name: `(name) => name !== 'Ada'` would take any row.
            let name = aria.name(node)?;
            if (!name.is_empty() || finds.is_exact()) && query_name.as_ref() != Some(&name) {
                finds.test(node, node, name);
            }
        }
    }
    Ok(())
}
