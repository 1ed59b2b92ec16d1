use ferret_dom::page::Page;

use crate::engine::{describe, facts, nodes, with_host};

/// What the edits' strings are cut from. It repeats, so that ids and references meet.
const TEXT: &str = "labelforaslotidainputaria-ownsahiddenbuttonaria-labelledbya\u{10FFFF}";

/// After any batch, sound or refused, the links agree with each other and the engine answers.
pub fn edits(bytes: &[u8]) {
    let text: Vec<u16> = TEXT.repeat(8).encode_utf16().collect();
    let mut page = with_host(Page::default());
    for batch in bytes.split(|&byte| byte == b'\n').take(40) {
        // Small words, which are the ones that name operations and nodes. A few are huge.
        let word = |&byte: &u8| if byte == 0xFF { u32::MAX } else { u32::from(byte % 16) };
        _ = page.tree.apply_edits(&batch.iter().map(word).collect::<Vec<_>>(), &text);
        let tree = &page.tree;
        for id in nodes(&page) {
            assert!(tree.contains(tree.root(id), id));
            assert!(tree.parent(id).is_none_or(|parent| tree.children(parent).any(|it| it == id)));
            assert!(
                tree.next_sibling(id).is_none_or(|next| tree.previous_sibling(next) == Some(id))
            );
            assert_eq!(tree.children(id).last(), tree.last_child(id));
        }
    }
    describe(&page, &facts(&["name", "inaccessible"]));
}
