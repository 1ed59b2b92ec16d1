type Utility = [name: string, declarations: string]

const steps = [0, 0.5, 1, 1.5, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 48, 64]
const shades = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900]
const hues = {
  slate: 215,
  red: 0,
  orange: 25,
  amber: 45,
  green: 140,
  teal: 175,
  blue: 220,
  indigo: 240,
  purple: 275,
  pink: 330,
}
const breakpoints = {sm: 640, md: 768, lg: 1024, xl: 1280, '2xl': 1536}
const sides = {
  '': [''],
  x: ['-left', '-right'],
  y: ['-top', '-bottom'],
  t: ['-top'],
  r: ['-right'],
  b: ['-bottom'],
  l: ['-left'],
}

function keywords(prefix: string, property: string, values: string): Utility[] {
  return values.split(' ').map((value) => [prefix + value, `${property}: ${value}`])
}

function scale(prefix: string, properties: string[]): Utility[] {
  return steps.map((step) => [
    `${prefix}-${step}`,
    properties.map((property) => `${property}: ${step / 4}rem`).join('; '),
  ])
}

function palette(prefix: string, property: string): Utility[] {
  return Object.entries(hues).flatMap(([name, hue]) =>
    shades.map((shade): Utility => [
      `${prefix}-${name}-${shade}`,
      `${property}: hsl(${hue}, 70%, ${100 - shade / 10}%)`,
    ]),
  )
}

const layout: Utility[] = [
  ['sr-only', 'position: absolute; width: 1px; height: 1px; overflow: hidden'],
  ['visible', 'visibility: visible'],
  ['invisible', 'visibility: hidden'],
  ...keywords('', 'display', 'block inline-block inline flex inline-flex grid table table-cell'),
  ['hidden', 'display: none'],
  ...keywords('', 'position', 'static relative absolute fixed sticky'),
  ...keywords('items-', 'align-items', 'start center end baseline stretch'),
  ...keywords('justify-', 'justify-content', 'start center end'),
  ...keywords('overflow-', 'overflow', 'auto hidden scroll'),
  ...keywords('text-', 'text-align', 'left center right'),
  ...keywords('font-', 'font-weight', 'normal bold'),
  ['w-full', 'width: 100%'],
  ['w-1/2', 'width: 50%'],
  ...Object.entries(sides).flatMap(([side, suffixes]) => [
    ...scale(
      `p${side}`,
      suffixes.map((suffix) => `padding${suffix}`),
    ),
    ...scale(
      `m${side}`,
      suffixes.map((suffix) => `margin${suffix}`),
    ),
  ]),
  ...Object.entries({
    w: 'width',
    h: 'height',
    'min-w': 'min-width',
    'max-w': 'max-width',
    gap: 'gap',
    'gap-x': 'column-gap',
    'gap-y': 'row-gap',
    top: 'top',
    right: 'right',
    bottom: 'bottom',
    left: 'left',
    leading: 'line-height',
    rounded: 'border-radius',
    size: 'font-size',
    basis: 'flex-basis',
  }).flatMap(([prefix, property]) => scale(prefix, [property])),
]

const colors = [
  ...palette('bg', 'background-color'),
  ...palette('text', 'color'),
  ...palette('border', 'border-color'),
  ...palette('outline', 'outline-color'),
]

function escape(name: string): string {
  return name.replace(/[:./]/g, '\\$&').replace(/^\d/, '\\3$& ')
}

function rules(utilities: Utility[], variant = '', pseudo = ''): string {
  return utilities.map(([name, body]) => `.${escape(variant + name)}${pseudo} {${body}}`).join('\n')
}

/** An unpurged utility sheet: thousands of one-class rules, of which a page uses a few dozen. */
export const styleSheet: string = [
  '*, ::before, ::after {box-sizing: border-box}',
  'svg {display: block}',
  '[hidden] {display: none}',
  rules([...layout, ...colors]),
  ...['hover', 'focus', 'disabled'].map((state) => rules(colors, `${state}:`, `:${state}`)),
  '.group:hover .group-hover\\:visible {visibility: visible}',
  ...Object.entries(breakpoints).map(
    ([name, width]) => `@media (min-width: ${width}px) {\n${rules(layout, `${name}:`)}\n}`,
  ),
].join('\n')
