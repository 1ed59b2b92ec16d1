// Faults that the differential tests have to catch. Each replaces one piece of text in one source file.
// In Rust that piece is an expression, and «» mark it where more text is needed to find it.

const fault = (area, name, file, original, mutated) => ({area, name, file, original, mutated})

const MIRROR = 'js/documents/live/mirror.ts'
const SHEETS = 'js/documents/live/sync-host-rules.ts'
const WINNERS = 'src/style/host_compat/winners.rs'
const NAME = 'src/aria/name.rs'

module.exports = [
  fault(
    'mirror',
    'misses edits to text nodes',
    'js/documents/live/observer.ts',
    'observe(root, EVERYTHING)',
    'observe(root, {...EVERYTHING, characterData: root === this.canary})',
  ),
  fault(
    'mirror',
    'drops records that arrive between queries',
    MIRROR,
    '(records) => this.noteBetweenQueries(records)',
    '() => {}',
  ),
  fault(
    'mirror',
    'puts new children first',
    'js/documents/live/node-table.ts',
    'this.addTree(sibling, parent, previous)',
    'this.addTree(sibling, parent, 0)',
  ),
  fault(
    'mirror',
    'does not observe detached trees',
    MIRROR,
    'this.roots.add(root)\n    this.observer.observe(root)',
    'this.roots.add(root)\n    if (root.nodeType === 9) this.observer.observe(root)',
  ),
  fault(
    'mirror',
    'leaves attributes unread after a text query',
    MIRROR,
    'table.partial.leastReach < reach',
    'false',
  ),
  fault(
    'mirror',
    'takes a deferred class for none',
    'js/documents/live/edit-buffer.ts',
    'flags |= ElementFlag.IS_PARTIAL',
    'flags |= 0',
  ),
  fault(
    'mocking',
    'overlooks a stub on one element',
    'js/documents/live/mirror.ts',
    'this.scanner.checkNodes(reads)',
    'void reads',
  ),
  fault(
    'mocking',
    'calls builtins that a test has replaced',
    'js/host/dom/try-engine.ts',
    'if (builtin) return new Replaced(builtin)',
    'void builtin',
  ),
  fault(
    'cascade',
    'misses edits through the CSSOM',
    SHEETS,
    'known.version === this.watcher.versionOf(sheet)',
    'true',
  ),
  fault(
    'cascade',
    'misses assignments to rules',
    SHEETS,
    'return polled.areUnchanged()',
    'return true',
  ),
  fault(
    'cascade',
    'takes a deferred rule for an empty one',
    'js/documents/live/declaration-reader.ts',
    'ANY_VALUES : this.readWrapped(rule, style)',
    'ANY_VALUES : []',
  ),
  fault(
    'cascade',
    'applies every @media rule',
    'js/documents/live/sheet-reader.ts',
    'conditional: true, parents: scoped',
    'conditional, parents: scoped',
  ),
  fault(
    'cascade',
    'lets the last rule win on every host',
    WINNERS,
    'self.min_specificity.reaches(earlier.max_specificity)',
    'true',
  ),
  fault('cascade', 'ignores !important', WINNERS, '(false, true) => «false»', 'true'),
  fault(
    'cascade',
    'does not inherit visibility',
    'src/style/host_compat/cascade.rs',
    'if «property.is_inherited()» {',
    'false',
  ),
  fault(
    'name',
    'reads the live value from the attribute',
    'js/host/answers.ts',
    'liveProperty(element, question.name)',
    "question.name === 'value' ? (element.getAttribute('value') ?? '') : liveProperty(element, question.name)",
  ),
  fault(
    'name',
    'puts no spaces around blocks',
    'src/aria/name_content.rs',
    '!self.aria.styles().is_inline(child)',
    'false',
  ),
  fault(
    'name',
    'skips hidden labels',
    NAME,
    '«!traversal.referenced» && self.aria.is_hidden_from_name(node)',
    'true',
  ),
  fault(
    'name',
    'rules out an element whose name comes from elsewhere',
    'src/aria/name_parts.rs',
    '«element.has("aria-labelledby")» ||',
    'false',
  ),
  fault('name', 'collapses lone white space', NAME, 'js_text::trim(&text), «2»)', '1'),
]
