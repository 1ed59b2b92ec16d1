// Small random pages whose rules compete: few classes, many ways to rank a declaration.

const words = (text: string) => text.trim().split(/\s+/)

const TAGS = words('div span section b x-y fieldset label')
const CLASSES = words('a b c')
const ATTRIBUTES = words('id=i hidden dir=rtl part=p part=p')
const LEAVES = [
  '<input type=checkbox checked>',
  '<input required>',
  '<input disabled placeholder=p>',
  '<textarea></textarea>',
  '<select><option>a</select>',
  '<button class=a></button>',
  '<img>',
  '<a href=x></a>',
  '<dialog></dialog>',
  '<svg><g class=a display=none></g><text></text></svg>',
  '<details><summary></summary></details>',
]
const TESTS = words(`#i [hidden] [dir=rtl] :first-child :last-of-type :nth-child(odd) :empty
  :checked :disabled :enabled :invalid :valid :optional :read-only :placeholder-shown :dir(rtl)
  :link :defined :hover :root :scope`)
const KEYWORDS = words('inherit initial unset revert revert-layer')
const VALUES: Record<string, string[]> = {
  display: words(`none block inline flex inline-flex contents inline-block grid table-cell
    list-item nonsense`),
  visibility: words('hidden visible collapse'),
  opacity: words('0 .5 1'),
  position: words('absolute static'),
  float: words('left none'),
  '--x': [...words('none hidden block 0'), ' '],
  '--y': words('flex visible 1'),
}
const PROPERTIES = [...words('display display display visibility'), ...Object.keys(VALUES)]
const MEDIA = ['print', 'screen', '(min-width: 900px)', '(width < 900px)']
const MAX_DEPTH = 3

interface Place {
  depth: number
  isNested?: boolean
  isInShadow?: boolean
}

export function generatePage(seed: number): string {
  let state = Math.imul(seed, 0x9e3779b1)
  const below = (count: number) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return Math.floor((state / 2 ** 32) * count)
  }
  const oneIn = (count: number) => below(count) === 0
  const pick = <T>(choices: T[]) => choices[below(choices.length)] as T
  const some = (most: number, make: () => string) => Array.from({length: 1 + below(most)}, make)

  function simple(depth: number): string {
    if (oneIn(3)) return pick(TESTS)
    if (depth > 1 || oneIn(2)) return `.${pick(CLASSES)}`
    return pick([
      () => `:${pick(words('not is where has'))}(${list(depth + 1)})`,
      () => `:has(${pick(words('> + ~'))} ${complex(2)})`,
      () => `:nth-child(${1 + below(2)} of ${list(2)})`,
    ])()
  }

  function compound(depth: number): string {
    if (oneIn(8)) return pick(['*', ...TAGS])
    return (oneIn(4) ? pick(TAGS) : '') + simple(depth) + (oneIn(5) ? simple(depth) : '')
  }

  function complex(depth: number): string {
    const left = oneIn(3) ? complex(depth) + pick([' ', ' ', ' > ', ' + ', ' ~ ']) : ''
    return left + compound(depth)
  }

  function list(depth: number): string {
    return complex(depth) + (oneIn(5) ? `, ${complex(depth)}` : '')
  }

  function selector({isNested, isInShadow}: Place): string {
    if (isNested && oneIn(2)) return pick([`&${simple(1)}`, `${compound(1)} &`, `> ${compound(1)}`])
    if (!isInShadow || oneIn(2)) return oneIn(15) ? `${compound(2)}::part(p)` : list(0)
    return pick([
      ':host',
      `:host(${simple(2)})`,
      `:host > ${compound(1)}`,
      `::slotted(${compound(2)})`,
      `:host-context(.a) ${compound(1)}`,
    ])
  }

  function declaration(): string {
    const name = pick(PROPERTIES)
    let value = pick(VALUES[name] as string[])
    if (oneIn(8)) value = pick(KEYWORDS)
    else if (oneIn(7)) value = `var(${pick(['--x', '--y'])}${oneIn(2) ? '' : `, ${value}`})`
    return `${name}: ${value}${oneIn(6) ? ' !important' : ''};`
  }

  function block(place: Place): string {
    const isLast = place.depth === MAX_DEPTH
    const item = () => (place.isNested && (isLast || !oneIn(5)) ? declaration() : rule(place))
    return `{ ${some(3, item).join(' ')} }`
  }

  function rule(place: Place): string {
    const inner = {...place, depth: place.depth + 1}
    if (inner.depth >= MAX_DEPTH || below(12) > 4) {
      return `${selector(place)} ${block({...inner, isNested: true})}`
    }
    const prelude = pick([
      `@media ${pick(MEDIA)}`,
      `@layer ${pick(['', 'p', 'q', 'p.r'])}`,
      `@layer ${pick(['p', 'q'])}`,
      `@scope (${list(1)})${oneIn(2) ? '' : ` to (${list(1)})`}`,
      `@container style(--x: ${pick(['none', 'hidden'])})`,
    ])
    return `${prelude} ${block(inner)}`
  }

  const sheet = (most: number, isInShadow: boolean) =>
    `<style>${some(most, () => rule({depth: 0, isInShadow})).join('\n')}</style>`

  function element(depth: number, isInShadow: boolean): string {
    if (oneIn(5)) return pick(LEAVES)
    if (isInShadow && oneIn(4)) return '<slot></slot>'
    const tag = pick(TAGS)
    const attributes = [
      oneIn(3) ? '' : `class="${some(2, () => pick(CLASSES)).join(' ')}"`,
      oneIn(4) ? pick(ATTRIBUTES) : '',
      oneIn(6) ? `style="${declaration()}"` : '',
    ]
    let inside = ''
    if (depth < MAX_DEPTH && ['div', 'span', 'x-y'].includes(tag) && oneIn(4)) {
      const shadow = `${sheet(4, true)}${element(depth + 1, true)}<slot></slot>`
      inside = `<template shadowrootmode=open>${shadow}</template>`
    }
    if (depth <= MAX_DEPTH && !oneIn(4))
      inside += some(3, () => element(depth + 1, isInShadow)).join('')
    return `<${tag} ${attributes.join(' ')}>${inside}</${tag}>`
  }

  return `<!doctype html>${sheet(9, false)}<body>${some(4, () => element(0, false)).join('')}`
}
