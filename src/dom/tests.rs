//! Random edits, after each of which the look-ups must agree with a walk over the tree.

use std::iter::successors;

use super::{Attribute, Element, Namespace, NodeData, NodeId, Tree};

const VALUES: [&str; 4] = ["a", "b", "c", "a b"];

fn random_element(rng: &mut fastrand::Rng, tag: &str) -> NodeData {
    let attributes = ["id", "for", "aria-owns", "slot", "name"].into_iter().filter_map(|name| {
        let value = VALUES.get(rng.usize(..2 * VALUES.len()))?;
        Some(Attribute { name: name.into(), value: (*value).into() })
    });
    NodeData::Element(Element::new(tag.into(), Namespace::Html, attributes.collect()))
}

fn nodes(tree: &Tree) -> Vec<NodeId> {
    tree.roots().flat_map(|root| tree.subtree(root)).collect()
}

fn edit(tree: &mut Tree, rng: &mut fastrand::Rng) {
    let node = rng.choice(nodes(tree)).unwrap();
    let free = (0..=tree.nodes.len()).map(NodeId::from_index).find(|&id| !tree.exists(id)).unwrap();
    let previous = rng.choice(tree.children(node).map(Some).chain([None]).collect::<Vec<_>>());
    let tag = tree.element(node).map(|it| it.tag().to_owned());
    match (rng.u8(..12), tag) {
        (0, _) if node.index() > 0 => tree.free(node, &mut Vec::new()),
        (1 | 2, Some(tag)) => tree.replace(node, random_element(rng, &tag)),
        (3, Some(_)) => {
            tree.add(free, NodeData::Fragment, None, None);
            tree.attach_shadow(node, free);
        }
        _ if tree.text(node).is_some() => {}
        (4, _) => tree.add(free, NodeData::Text("x".into()), Some(node), previous.flatten()),
        _ => {
            let tag = rng.choice(["label", "slot", "p"]).unwrap();
            tree.add(free, random_element(rng, tag), Some(node), previous.flatten());
        }
    }
}

fn check(tree: &Tree, node: NodeId) {
    let root = successors(Some(node), |&id| tree.parent(id)).last().unwrap();
    assert_eq!(tree.root(node), root);
    let having = |scope, test: &dyn Fn(NodeId, &Element) -> bool| -> Vec<_> {
        tree.elements_below(scope).filter(|&(id, it)| test(id, it)).map(|it| it.0).collect()
    };
    for id in ["a", "b"] {
        let is_label = |_, it: &Element| it.tag() == "label" && it.attribute("for") == Some(id);
        assert_eq!(tree.labels_for(root, id), having(root, &is_label));
        let owns = |_, it: &Element| it.attribute("aria-owns").is_some_and(|it| it.contains(id));
        assert_eq!(tree.aria_owners_of(root, id), having(root, &owns));
    }
    let name = |id, name| tree.attribute(id, name).unwrap_or_default();
    let slot = tree.parent(node).and_then(|it| tree.shadow_root(it)).and_then(|shadow| {
        having(shadow, &|id, it| it.tag() == "slot" && name(id, "name") == name(node, "slot"))
            .first()
            .copied()
    });
    assert_eq!(tree.assigned_slot(node), slot);
    assert!(slot.is_none_or(|slot| tree.assigned_nodes(slot).contains(&node)));
    if tree.element(node).is_some() {
        let before = successors(Some(node), |&id| tree.previous_sibling(id));
        let count = before.filter(|&id| tree.element(id).is_some()).count();
        assert_eq!(usize::try_from(tree.sibling_position(node).from_start), Ok(count));
    }
    assert!(tree.contains(root, node));
    assert_eq!(tree.contains(node, root), node == root);
    assert_eq!(tree.elements_with_id(node, "a"), having(node, &|id, _| name(id, "id") == "a"));
}

#[test]
fn look_ups_follow_edits() {
    for seed in 0..40 {
        let rng = &mut fastrand::Rng::with_seed(seed);
        let mut tree = Tree::default();
        tree.create(NodeData::Document);
        for _ in 0..60 {
            let had_index = tree.index.get().is_some();
            edit(&mut tree, rng);
            assert_eq!(tree.index.get().is_some(), had_index, "an edit dropped the index");
            for node in nodes(&tree) {
                check(&tree, node);
            }
        }
    }
}
