//! `ByTestId`, `ByPlaceholderText` and `ByAltText`.

use super::{Finds, Scope};
use crate::aria::Aria;

pub fn find(aria: &Aria, scope: &Scope, name: &str, finds: &mut Finds) {
    for (node, element) in scope.elements(aria) {
        if let Some(value) = element.attribute_or_default(name) {
            finds.test(node, node, value);
        }
    }
}
