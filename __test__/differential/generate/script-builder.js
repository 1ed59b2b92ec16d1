// A script under construction. A script is a list of steps, each one JavaScript statement that runs
// in the scope of a session (see ../session.js), so a failing script is its own reproduction.

/** What a script can contain beyond plain HTML and queries. `run.js --without` switches them off. */
const FEATURES = {
  mixed: 'scripts that mix all of the features below',
  'dense-styles': 'scripts that try many sheets on one small page',
  'dense-names': 'scripts that add references between a few elements, and read every name',
  'dense-edits': 'scripts that read the whole page after each edit',
  mocking: 'scripts that spy on, mock and restore members, with a window for each side',
  forms: 'form controls, labels and fieldsets',
  svg: 'SVG and MathML',
  custom: 'custom elements',
  unicode: 'odd white space, case pairs and lone surrogates',
  'odd-markup': 'mixed case, odd ids and odd roles',
  styles: 'style sheets and style attributes',
  'odd-css': 'at-rules, nesting, var(), rare values and rare selectors',
  edits: 'edits that make a mutation record',
  'live-state': 'edits of live properties and focus, which make no record',
  cssom: 'edits through the CSS object model',
  expando: 'properties that a test assigns to, or defines on, an element',
  detached: 'detached trees, fragments and documents without a window',
  shadow: 'shadow roots and slots',
  documents: 'iframes and second windows',
  errors: 'the variants that throw, and bad arguments',
  find: 'findBy and findAllBy',
  config: 'configure() and suggestions',
  helpers: 'getRoles, logRoles, isInaccessible and getSuggestedQuery',
  setup: 'getComputedStyle as ferret-dom/setup wraps it, and its callers',
  'mocked-styles': 'a replaced window.getComputedStyle',
}

/** The features that are kinds of script. Each script is of one kind. */
const KINDS = ['mixed', 'dense-styles', 'dense-names', 'dense-edits', 'mocking']

/** A JavaScript literal in which nothing is invisible. */
function literal(value) {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(value).replace(/[^ -~]/g, escape)
}

class ScriptBuilder {
  steps = []
  /** The elements made so far, as `{ref, tag}`. */
  elements = []
  /** Nodes that can be a parent or a container but need not be an element. */
  roots = []
  /** Expressions for the style sheets made so far. */
  sheets = []
  /** Whether getComputedStyle is wrapped as by `ferret-dom/setup`. */
  hasSetupFile = false
  #nextSlot = 0

  /** `mockable` lists the members that a script can replace on this host. */
  constructor(random, features, mockable) {
    this.random = random
    this.features = features
    this.mockable = mockable
  }

  has(feature) {
    return feature === undefined || this.features.has(feature)
  }

  int(min, max) {
    return this.random.nextInt(min, max)
  }

  chance(probability, feature) {
    return this.has(feature) && this.int(0, 999) < probability * 1000
  }

  pick(list) {
    return list[this.int(0, list.length - 1)]
  }

  times(min, max, make) {
    return Array.from({length: this.int(min, max)}, make)
  }

  /** Runs one of the `[weight, make, feature?]` rows whose feature is on. */
  choose(rows) {
    const allowed = rows.filter(([, , feature]) => this.has(feature))
    let rest = this.int(
      1,
      Math.max(
        1,
        allowed.reduce((sum, [weight]) => sum + weight, 0),
      ),
    )
    return allowed.find(([weight]) => (rest -= weight) <= 0)?.[1](this)
  }

  newRef() {
    return `n[${this.#nextSlot++}]`
  }

  /** An element made so far, one of `tags` where there is one. */
  element(...tags) {
    const fitting = this.elements.filter(({tag}) => tags.includes(tag))
    return this.pick(fitting.length > 0 ? fitting : this.elements)
  }

  emit(code, details) {
    this.steps.push({code, ...details})
  }

  /** Emits a step that the shrinker can rebuild from fewer `parts`. */
  emitList(parts, render, details) {
    this.emit(render(parts), {parts, render, ...details})
  }
}

module.exports = {ScriptBuilder, FEATURES, KINDS, literal}
