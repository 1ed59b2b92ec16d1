//! Applies a batch of edits from the host, in the format of [`crate::protocol::edits`]. After an
//! error the tree is consistent but only partly edited, and the writer must start anew.

use std::iter::successors;

use compact_str::CompactString;
use html5ever::LocalName;

use super::{Attribute, Element, Namespace, NodeData, NodeId, Tree};
use crate::error::{Error, Result};
use crate::js_text;
use crate::protocol::edits::{
    ADD_DOCUMENT, ADD_ELEMENT, ADD_FRAGMENT, ADD_TEXT, ATTACH_SHADOW, HAS_PREFIX, HTML, IS_PARTIAL,
    IS_SHADOW_HOST, MATHML, OTHER_NAMESPACE, REMOVE, SVG, UPDATE_ELEMENT, UPDATE_TEXT,
};

struct EditReader<'a> {
    words: &'a [u32],
    text: &'a [u16],
    names: Vec<LocalName>,
}

impl<'a> EditReader<'a> {
    fn word(&mut self) -> Result<u32> {
        self.words.split_off_first().copied().ok_or(Error::BadEdit("it ends inside an edit"))
    }

    fn units(&mut self) -> Result<&'a [u16]> {
        let length = self.word()? as usize;
        self.text.split_off(..length).ok_or(Error::BadEdit("its text is too short"))
    }

    fn string(&mut self) -> Result<CompactString> {
        self.units().map(js_text::compact_from_utf16)
    }

    fn name(&mut self) -> Result<LocalName> {
        let index = self.word()? as usize;
        if index == self.names.len() {
            let name = self.string()?;
            self.names.push(LocalName::from(&*name));
        }
        self.names.get(index).cloned().ok_or(Error::BadEdit("it uses a name that it has not given"))
    }

    fn element(&mut self, id: NodeId, name: LocalName) -> Result<Element> {
        let flags = self.word()?;
        let count = self.word()? as usize;
        let mut attributes = Vec::with_capacity(count.min(self.words.len()));
        for _ in 0..count {
            attributes.push(Attribute { name: self.name()?, value: self.string()? });
        }
        let namespace = match flags & OTHER_NAMESPACE {
            HTML => Namespace::Html,
            SVG => Namespace::Svg,
            MATHML => Namespace::MathMl,
            _ => Namespace::Other,
        };
        let (has_prefix, is_shadow_host) = (flags & HAS_PREFIX != 0, flags & IS_SHADOW_HOST != 0);
        let mut element = Element::new(name, namespace, attributes);
        if flags & IS_PARTIAL != 0 {
            element.attributes.mark_partial(id);
        }
        Ok(Element { has_prefix, is_shadow_host, ..element })
    }
}

impl Tree {
    /// Returns the ids that the batch freed.
    pub fn apply_edits(&mut self, words: &[u32], text: &[u16]) -> Result<Vec<NodeId>> {
        let mut reader = EditReader { words, text, names: Vec::new() };
        let mut freed = Vec::new();
        while !reader.words.is_empty() {
            let operation = reader.word()?;
            let id = NodeId::new(reader.word()?).ok_or(Error::BadEdit("an edit names no node"))?;
            match operation {
                // An earlier removal in the batch may have taken this node with it.
                REMOVE if self.exists(id) => self.free(id, &mut freed),
                REMOVE => {}
                ADD_DOCUMENT => self.create_checked(id, NodeData::Document, None, None)?,
                ADD_FRAGMENT => self.create_checked(id, NodeData::Fragment, None, None)?,
                ADD_ELEMENT | ADD_TEXT => {
                    self.read_child(id, operation == ADD_ELEMENT, &mut reader)?;
                }
                UPDATE_ELEMENT | UPDATE_TEXT if self.exists(id) => {
                    let data = match (operation, self.data(id)) {
                        (UPDATE_ELEMENT, NodeData::Element(old)) => {
                            NodeData::Element(reader.element(id, old.name.clone())?)
                        }
                        (UPDATE_TEXT, NodeData::Text(_)) => NodeData::Text(reader.string()?),
                        _ => return Err(Error::BadEdit("an update is of the wrong kind")),
                    };
                    self.replace(id, data);
                }
                ATTACH_SHADOW if self.exists(id) => {
                    self.attach_checked(id, NodeId::new(reader.word()?))?;
                }
                _ => return Err(Error::BadEdit("an unknown operation or node")),
            }
        }
        Ok(freed)
    }

    fn read_child(&mut self, id: NodeId, is_element: bool, reader: &mut EditReader) -> Result<()> {
        let (parent, previous) = (NodeId::new(reader.word()?), NodeId::new(reader.word()?));
        if parent.is_some_and(|parent| !self.exists(parent) || self.text(parent).is_some()) {
            return Err(Error::BadEdit("a parent cannot have children"));
        }
        if previous.is_some_and(|other| !self.exists(other) || self.parent(other) != parent) {
            return Err(Error::BadEdit("a sibling has another parent"));
        }
        let data = if is_element {
            let name = reader.name()?;
            NodeData::Element(reader.element(id, name)?)
        } else {
            NodeData::Text(reader.string()?)
        };
        self.create_checked(id, data, parent, previous)
    }

    fn attach_checked(&mut self, root: NodeId, host: Option<NodeId>) -> Result<()> {
        let host = host.filter(|&host| self.exists(host) && self.element(host).is_some());
        let outwards = |&id: &NodeId| self.parent(id).or_else(|| self.shadow_host(id));
        let is_valid = matches!(self.data(root), NodeData::Fragment)
            && successors(host, outwards).all(|outer| outer != root);
        let host = host.filter(|_| is_valid).ok_or(Error::BadEdit("a shadow root has no host"))?;
        self.attach_shadow(host, root);
        Ok(())
    }

    fn create_checked(
        &mut self,
        id: NodeId,
        data: NodeData,
        parent: Option<NodeId>,
        previous: Option<NodeId>,
    ) -> Result<()> {
        if self.exists(id) || id > self.next_id() {
            return Err(Error::BadEdit("a new node's id is not free"));
        }
        self.add(id, data, parent, previous);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn id(number: u32) -> NodeId {
        NodeId::new(number).unwrap()
    }

    /// `<p id="x">hi</p>` in a document.
    fn paragraph() -> Tree {
        let mut tree = Tree::default();
        let words = [1, 1, 3, 2, 1, 0, 0, 1, 0, 1, 1, 2, 1, 4, 3, 2, 0, 2];
        tree.apply_edits(&words, &js_text::to_utf16("pidxhi")).unwrap();
        tree
    }

    #[test]
    fn an_update_reaches_the_id_index() {
        let mut tree = paragraph();
        assert_eq!(tree.elements_with_id(id(1), "x"), [id(2)]);
        tree.apply_edits(&[5, 2, 0, 1, 0, 2, 1], &js_text::to_utf16("idy")).unwrap();
        assert_eq!(tree.elements_with_id(id(1), "x"), []);
        assert_eq!(tree.elements_with_id(id(1), "y"), [id(2)]);
    }

    #[test]
    fn a_removal_frees_the_subtree_once() {
        let mut tree = paragraph();
        assert_eq!(tree.text_content(id(1)), "hi");
        assert_eq!(tree.apply_edits(&[0, 2, 0, 3], &[]), Ok(vec![id(2), id(3)]));
        assert_eq!(tree.text_content(id(1)), "");
    }

    #[test]
    fn malformed_batches_are_refused() {
        let batches: [&[u32]; 8] = [
            &[9, 1],
            &[1],
            &[1, 1],
            &[1, 99],
            &[4, 4, 3, 0, 0],
            &[4, 4, 1, 3, 0],
            &[6, 3, 5],
            &[3, 4, 2, 0, 1, 0, 0],
        ];
        for words in batches {
            assert!(paragraph().apply_edits(words, &[]).is_err(), "{words:?}");
        }
    }
}
