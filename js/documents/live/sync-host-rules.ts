// Reads the rules that matter from the host's CSSOM, so that what a host fails to parse is missing
// for us too, and notices when they change.
import type {HostWindow} from '../../host/dom/computed-style'
import {adoptedSheetsOf} from '../../host/cssom/adopted-sheets'
import {reportReplaced} from '../../host/dom/attempt'
import {replacedAmong} from '../../host/dom/find-mocks'
import {hostPrototypeOf} from '../../host/dom/host-prototype'
import {SHEET_OWNER} from '../../host/dom/members'
import {call, read} from '../../host/dom/originals'
import type {HostQuirks} from '../../host/probes/quirks'
import {CssomWatch, ignoresRuleEdits, watchEarly} from '../../host/cssom/watcher'
import {
  isPlain,
  plainRuleCheck,
  readDeclarations,
  UNKNOWN,
  type Declaration,
} from '../../host/cssom/declarations'
import {looseBoundOf} from './loose-selectors'

/** `RuleSource` in `src/style/host_compat/rules.rs`. */
export interface RuleSource {
  selector: string
  scope: 'plain' | 'conditional' | 'relative'
  declarations: Declaration[]
}

interface CachedRule {
  selector: string
  declarations: Declaration[]
  isCurrent?: () => boolean
}

interface Context {
  scope: RuleSource['scope']
  /** The selector of the rule that this one is nested in. */
  parent?: string
}

const ANY_VALUES: Declaration[] = [['all', UNKNOWN, true]]
/** The oldest cascades miss these, although their hosts' `matches` does not. */
const BY_IDENTITY = /:(root|focus|target|active)/i
/**
 * `matches` takes its element for the scope, caches counts of siblings apart from the cascade, and
 * may forgive a leading combinator, or a pseudo-element in an argument. Inside a forgiving list it
 * fails a negation that it cannot read, which the cascade passes.
 */
const UNLIKE_MATCHES =
  /:scope|(^|,)\s*[>+~]|(?<!\\)&|:nth-|\([^()]*::|:(is|where)\(([^()]|\([^()]*\))*:not\(/i
const PAGE_RULE = 6
const KEYFRAMES_RULE = 7

const isSameList = <T>(left: ArrayLike<T>, right: readonly T[]): boolean =>
  left.length === right.length && right.every((item, index) => left[index] === item)

const isVisibility = ([name]: Declaration) => name === 'visibility'

const isSwitchable = (sheet: CSSStyleSheet): boolean => sheet.disabled || sheet.media?.length > 0

/** A selector that matches at least all that a nested one does. */
function unnest(selector: string, parent: string): string {
  if (!selector.startsWith('&') || selector.includes(',')) return selector
  const rest = selector.slice(1)
  if (parent.includes(',')) return rest ? selector : parent
  return /^[\w-]/.test(rest) ? selector : parent + rest
}

export class HostRuleSync {
  /** As last read. */
  sources: RuleSource[] = []

  private readonly watch = new CssomWatch()
  private cachedRules = new WeakMap<CSSRule, CachedRule>()
  private readonly ignoresEdits: boolean
  private readonly isPlainData: boolean
  /** Up to jsdom 22, a `visibility` counts even if it was assigned to a rule that had none. */
  private readonly isOldCascade: boolean
  private removals = 0
  /** Whether a rule may have been edited while no wrapper looked. */
  private hasMissedEdits = false
  private sheets: CSSStyleSheet[] = []
  private adopted: CSSStyleSheet[] = []
  private edits = -1
  private checks: (() => boolean)[] = []
  /** Sheets can come with no mutation record: links and imports load in their own time. */
  private listChangesSilently = false

  constructor(
    window: HostWindow,
    private readonly document: Document,
    private readonly quirks: HostQuirks,
    private readonly readsLayout: boolean,
  ) {
    this.ignoresEdits = ignoresRuleEdits(window)
    this.isPlainData = !quirks.stylesShadowHosts
    this.isOldCascade = quirks.readsUnlisted
    watchEarly(window, this.watch)
    this.removals = this.watch.removals
  }

  /** All rules that matter, in cascade order, or `undefined` if they are as last time. */
  readIfChanged(owners: Set<Node>, ownersDirty: boolean): RuleSource[] | undefined {
    if (this.ignoresEdits) checkOwners(owners)
    const adopted = adoptedSheetsOf(this.document)
    const wasWrapperRemoved = this.watch.countWrapperRemovals() !== this.removals
    if (wasWrapperRemoved) [this.cachedRules, this.hasMissedEdits] = [new WeakMap(), true]
    const isCurrent =
      !ownersDirty &&
      !wasWrapperRemoved &&
      this.edits === this.watch.edits &&
      isSameList(adopted, this.adopted) &&
      (!this.listChangesSilently || this.hasSameSheets()) &&
      this.checks.every((check) => check())
    if (isCurrent) return undefined

    this.sheets = Array.from(this.document.styleSheets)
    this.adopted = Array.from(adopted)
    this.checks = []
    // jsdom 29 can keep the sheet of a `style` that came and went between two queries.
    const list = this.document.styleSheets
    if (!this.isPlainData && !this.ignoresEdits) {
      this.checks.push(() => list.length === this.sheets.length)
    }
    this.sources = []
    this.listChangesSilently = this.isPlainData
    const conditional = new Set<CSSStyleSheet | null>()
    for (const owner of owners as Set<HTMLStyleElement>) {
      this.listChangesSilently ||= read(owner, 'localName') === 'link'
      if (['media', 'title', 'disabled', 'type'].some((name) => isConditionOn(owner, name))) {
        conditional.add(read(owner, 'sheet'))
      }
    }
    for (const sheet of this.sheets) this.readSheet(sheet, conditional.has(sheet))
    for (const sheet of this.adopted) this.readSheet(sheet, true)
    this.edits = this.watch.edits
    this.removals = this.watch.removals
    return this.sources
  }

  private hasSameSheets(): boolean {
    const list = this.document.styleSheets
    if (!this.isPlainData) return isSameList(list, this.sheets)
    // Such a host only ever adds at the end, and each look into its list is slow.
    return list.length === this.sheets.length && list[list.length - 1] === this.sheets.at(-1)
  }

  private readSheet(sheet: CSSStyleSheet | null, isConditional: boolean): void {
    if (!sheet) return
    const before = this.sources.length
    const switchable = isSwitchable(sheet)
    this.readList(sheet, {scope: isConditional || switchable ? 'conditional' : 'plain'})
    if (this.sources.length > before) this.checks.push(() => isSwitchable(sheet) === switchable)
  }

  private readList(owner: CSSStyleSheet | CSSGroupingRule, context: Context): void {
    const rules = Array.from(owner.cssRules)
    if (Array.isArray(owner.cssRules)) this.checks.push(() => isSameList(owner.cssRules, rules))
    else this.watch.watch(owner)
    // On happy-dom 15, a deleted rule leaves a hole.
    for (const rule of rules) if (rule) this.readRule(rule, context)
  }

  private readRule(rule: CSSRule, {scope, parent}: Context): void {
    if (rule.type === PAGE_RULE || rule.type === KEYFRAMES_RULE) return
    if ('styleSheet' in rule) return this.readImport(rule as CSSImportRule)
    const inner: Context = {scope: scope === 'plain' ? 'conditional' : scope, parent}
    if ('style' in rule && ('selectorText' in rule || parent)) {
      const cached = this.readStyleRule(rule as CSSStyleRule)
      const selector = parent ? unnest(cached.selector, parent) : cached.selector
      const {declarations, isCurrent} = cached
      if (isCurrent) this.checks.push(isCurrent)
      if (declarations.length > 0) {
        const bound = this.quirks.cutsSelectorsShort && looseBoundOf(selector)
        const own = bound ? 'relative' : this.scopeOf(selector, scope)
        this.sources.push({selector: bound || selector, scope: own, declarations})
      }
      Object.assign(inner, {scope: 'relative', parent: selector})
    } else if ('start' in rule) {
      Object.assign(inner, {scope: 'relative', parent: '*'})
    }
    if ('cssRules' in rule) this.readList(rule as CSSGroupingRule, inner)
  }

  private scopeOf(selector: string, scope: RuleSource['scope']): RuleSource['scope'] {
    if (UNLIKE_MATCHES.test(selector)) return 'relative'
    const mayMiss = this.isOldCascade && BY_IDENTITY.test(selector)
    // Inside a negation, a miss makes the cascade apply what `matches` denies.
    if (mayMiss && /:not\(/i.test(selector)) return 'relative'
    const mayBeSkipped =
      mayMiss ||
      // COMPAT: jsdom 29 skips a whole rule for one pseudo-element in its list.
      (!this.isPlainData && selector.includes('::'))
    return mayBeSkipped && scope === 'plain' ? 'conditional' : scope
  }

  private readImport(rule: CSSImportRule): void {
    const sheet = rule.styleSheet
    const length = sheet?.cssRules.length
    this.listChangesSilently = true
    this.checks.push(() => rule.styleSheet === sheet && sheet?.cssRules.length === length)
    this.readSheet(sheet, true)
  }

  private readStyleRule(rule: CSSStyleRule): CachedRule {
    const known = this.cachedRules.get(rule)
    if (known && !this.watch.wasEdited(rule) && known.isCurrent?.() !== false) return known
    const {style, selectorText: selector = '&'} = rule
    this.watch.watch(rule)
    this.watch.watch(style)
    const mayHaveChanged = this.ignoresEdits && (this.hasMissedEdits || this.watch.wasEdited(rule))
    const declarations = mayHaveChanged ? ANY_VALUES : readDeclarations(style, this.readsLayout)
    const cached: CachedRule = {selector, declarations}
    if (this.isOldCascade && isPlain(style) && !declarations.some(isVisibility)) {
      const assigned: Declaration = ['visibility', UNKNOWN, false]
      cached.isCurrent = plainRuleCheck(rule, [...declarations, assigned])
      if (style.visibility) declarations.push(assigned)
    } else if (isPlain(style) && declarations.length > 0) {
      cached.isCurrent = plainRuleCheck(rule, declarations)
    } else if (declarations.length > 0 && Object.hasOwn(rule, 'selectorText')) {
      cached.isCurrent = () => rule.selectorText === selector
    }
    this.cachedRules.set(rule, cached)
    return cached
  }
}

function checkOwners(owners: Set<Node>): void {
  for (const owner of owners) {
    const replaced = replacedAmong(owner, SHEET_OWNER, hostPrototypeOf(owner))
    if (replaced) reportReplaced(replaced)
  }
}

function isConditionOn(owner: Element, attribute: string): boolean {
  const value = call(owner, 'getAttribute', attribute)
  return value !== null && value !== 'text/css'
}
