// What some rules of plain data said when they were read, to notice assignments. Each query polls
// all of it, so it is kept in flat lists, one for each way of reading.

type Fields = Record<string, unknown>

interface RuleList {
  owner: {cssRules: unknown}
  list: unknown[]
  rules: unknown[]
}

export class PlainValues {
  private readonly lists: RuleList[] = []
  /** Triples of a rule, its selector and its declaration block. */
  private readonly rules: unknown[] = []
  /** Triples of an object, a key and its value. */
  private readonly fields: unknown[] = []

  addList(owner: {cssRules: unknown}, list: unknown[]): void {
    this.lists.push({owner, list, rules: list.slice()})
  }

  addRule(rule: CSSStyleRule): void {
    this.rules.push(rule, rule.selectorText, rule.style)
  }

  addField(object: object, key: string): void {
    this.fields.push(object, key, (object as Fields)[key])
  }

  areUnchanged(): boolean {
    const {lists, rules, fields} = this
    for (let index = 0; index < lists.length; index++) {
      if (!isAsListed(lists[index] as RuleList)) return false
    }
    for (let index = 0; index < rules.length; index += 3) {
      const rule = rules[index] as CSSStyleRule
      if (rule.selectorText !== rules[index + 1] || rule.style !== rules[index + 2]) return false
    }
    for (let index = 0; index < fields.length; index += 3) {
      const value = (fields[index] as Fields)[fields[index + 1] as string]
      if (value !== fields[index + 2]) return false
    }
    return true
  }
}

function isAsListed({owner, list, rules}: RuleList): boolean {
  if (owner.cssRules !== list || list.length !== rules.length) return false
  for (let index = 0; index < rules.length; index++) if (list[index] !== rules[index]) return false
  return true
}
