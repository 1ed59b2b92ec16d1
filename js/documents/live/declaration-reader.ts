// Reads what the host's rules declare. The newer hosts parse that at the first read, and few rules
// of a large sheet ever match an element that is styled. So those wait until the engine asks.
import {isPlain, readDeclarations, UNKNOWN, type Detail} from '../../host/cssom/declarations'
import type {PlainValues} from '../../host/cssom/plain-values'
import type {CssomWatcher} from '../../host/cssom/watcher'
import type {HostDeclaration} from '../../protocol/generated'

/** What is known of a rule before it is read. */
export interface RuleHints {
  mayDefer: boolean
  /** The tracked properties that it may set, if its text tells. */
  properties?: string[]
}

const ANY_VALUES: HostDeclaration[] = [['all', UNKNOWN, true]]

export class DeclarationReader {
  /** Whether a rule may have been edited while no wrapper looked. */
  hasMissedEdits = false
  /** The quirk of that name, which is assumed until it has been probed. */
  hasOldCascade = true

  /** Of the rules that are not plain data. */
  private known = new WeakMap<CSSRule, HostDeclaration[]>()

  constructor(
    private readonly watcher: CssomWatcher,
    private readonly detail: Detail,
  ) {}

  noteMissedEdits(): void {
    this.known = new WeakMap()
    this.hasMissedEdits = true
  }

  /** `undefined` if they are deferred. Adds to `polled` what could change them unseen. */
  read(rule: CSSStyleRule, hints: RuleHints, polled: PlainValues): HostDeclaration[] | undefined {
    this.watcher.watchRules(rule)
    const properties = this.watcher.wasEdited(rule) ? undefined : hints.properties
    if (properties?.length === 0) return []
    let declarations: HostDeclaration[] | undefined
    if (!hints.mayDefer || this.known.has(rule)) {
      const style = this.watchedStyleOf(rule)
      if (isPlain(style)) return this.readPlain(rule, polled)
      declarations = this.readWrapped(rule, style, properties)
    }
    if (declarations?.length !== 0 && Object.hasOwn(rule, 'selectorText'))
      polled.addField(rule, 'selectorText')
    return declarations
  }

  readDeferred(rule: CSSStyleRule): HostDeclaration[] {
    const style = this.watchedStyleOf(rule)
    // Only a test's stand-in is plain data on such a host, and nothing polls it.
    return isPlain(style) ? ANY_VALUES : this.readWrapped(rule, style)
  }

  private watchedStyleOf({style}: CSSStyleRule): CSSStyleDeclaration {
    this.watcher.watchRules(style)
    return style
  }

  private readWrapped(
    rule: CSSRule,
    style: CSSStyleDeclaration,
    properties?: string[],
  ): HostDeclaration[] {
    const wasEdited = this.watcher.wasEdited(rule)
    const known = wasEdited ? undefined : this.known.get(rule)
    if (known) return known
    const mayHaveChanged = this.watcher.ignoresRuleEdits && (this.hasMissedEdits || wasEdited)
    const found = mayHaveChanged ? ANY_VALUES : readDeclarations(style, this.detail, properties)
    this.known.set(rule, found)
    return found
  }

  /** An assignment can change a declaration but cannot add one, so only these have to be polled. */
  private readPlain(rule: CSSStyleRule, polled: PlainValues): HostDeclaration[] {
    const {style} = rule
    const declarations = readDeclarations(style, this.detail)
    const {hasOldCascade} = this
    if (declarations.length === 0 && !hasOldCascade) return declarations
    polled.addRule(rule)
    for (const [name] of declarations) polled.addField(style, name)
    // The old cascade applies a `visibility` that was assigned to a rule that had none.
    if (hasOldCascade && !declarations.some(([name]) => name === 'visibility')) {
      polled.addField(style, 'visibility')
      if (style.visibility) declarations.push(['visibility', UNKNOWN, false])
    }
    return declarations
  }
}
