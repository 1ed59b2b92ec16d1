import {parseArgs} from 'node:util'

export class UsageError extends Error {}

/** Each flag's name, and what it takes. */
export type Flags = Record<string, 'nothing' | 'text' | 'texts'>

export class Arguments {
  readonly paths: string[] = []
  private readonly given = new Map<string, string[]>()

  constructor(args: string[], flags: Flags) {
    const options = Object.fromEntries(
      Object.entries(flags).map(([name, takes]) => [
        name,
        {
          type: takes === 'nothing' ? 'boolean' : 'string',
          ...(name === 'help' && {short: 'h'}),
        } as const,
      ]),
    )
    // Not strict: the messages are ours, and a text such as "-20%" may start with a dash.
    for (const token of parseArgs({args, options, strict: false, tokens: true}).tokens) {
      if (token.kind === 'positional') this.paths.push(token.value)
      if (token.kind !== 'option') continue
      const {name, rawName, value, inlineValue} = token
      const takes = Object.hasOwn(flags, name) && flags[name]
      if (!takes) throw new UsageError(`unknown option ${rawName}`)
      if (takes === 'nothing' && value !== undefined)
        throw new UsageError(`${rawName} takes no value`)
      if (takes !== 'nothing' && (value === undefined || (!inlineValue && /^--\w/.test(value)))) {
        throw new UsageError(`${rawName} needs a value`)
      }
      if (takes === 'text' && this.has(name)) throw new UsageError(`${rawName} is given twice`)
      this.given.set(name, [...this.texts(name), value ?? ''])
    }
  }

  has(name: string): boolean {
    return this.given.has(name)
  }

  texts(name: string): string[] {
    return this.given.get(name) ?? []
  }

  text(name: string): string | undefined {
    return this.texts(name)[0]
  }

  count(name: string): number | undefined {
    const text = this.text(name)
    if (text === undefined) return undefined
    if (/^[1-9]\d*$/.test(text)) return Number(text)
    throw new UsageError(`--${name} needs a whole number above 0, and got "${text}"`)
  }

  /** Text such as `/docs/intro` stays text, since what follows its last slash are not flags. */
  matcher(name: string): string | RegExp | undefined {
    const text = this.text(name)
    const [, source, flags = ''] = /^\/(.+)\/([gimsuv]*)$/s.exec(text ?? '') ?? []
    if (source === undefined) return text
    try {
      return new RegExp(source, flags.replace('g', ''))
    } catch (error) {
      throw new UsageError(`--${name}: ${(error as Error).message}`)
    }
  }
}
