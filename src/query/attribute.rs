//! `ByTestId`, `ByPlaceholderText` and `ByAltText`.

use super::{Finds, Scope};
use crate::dom::Tree;

pub fn find(tree: &Tree, scope: &Scope, name: &str, finds: &mut Finds) {
    for (node, element) in scope.elements(tree) {
        if let Some(value) = element.attribute(name) {
            finds.test(node, node, value);
        }
    }
}
