// What some rules of plain data said when they were read, to notice assignments. Each query polls
// all of it, so it is kept in flat lists, one for each way of reading.

type Fields = Record<string, unknown>

export class PlainValues {
  /** For each list of rules: its owner, the list, its length, and its rules. */
  private readonly lists: unknown[] = []
  /** Triples of a rule, its selector and its declaration block. */
  private readonly rules: unknown[] = []
  /** Triples of an object, a key and its value. */
  private readonly fields: unknown[] = []

  addList(owner: {cssRules: unknown}, list: unknown[]): void {
    this.lists.push(owner, list, list.length)
    append(this.lists, list)
  }

  addRule(rule: CSSStyleRule): void {
    this.rules.push(rule, rule.selectorText, rule.style)
  }

  addField(object: object, key: string): void {
    this.fields.push(object, key, (object as Fields)[key])
  }

  addAll(other: PlainValues): void {
    append(this.lists, other.lists)
    append(this.rules, other.rules)
    append(this.fields, other.fields)
  }

  areUnchanged(): boolean {
    const {lists, rules, fields} = this
    for (let index = 0; index < lists.length;) {
      const list = (lists[index++] as Fields).cssRules as unknown[]
      if (list !== lists[index++] || list.length !== lists[index++]) return false
      for (let at = 0; at < list.length; at++) if (list[at] !== lists[index++]) return false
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

function append(list: unknown[], items: unknown[]): void {
  for (let index = 0; index < items.length; index++) list.push(items[index])
}
