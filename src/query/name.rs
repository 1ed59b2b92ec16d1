use super::Finds;
use crate::aria::Aria;
use crate::dom::NodeId;
use crate::error::Result;

pub fn find(aria: &Aria, nodes: impl IntoIterator<Item = NodeId>, finds: &mut Finds) -> Result<()> {
    for node in nodes {
        if let Some(name) = aria.name_unless(node, |name| finds.rules_out(name))? {
            finds.test(node, node, name);
        }
    }
    Ok(())
}
