// Generated markup: each element and role against each source of a name, then random mixtures.
// `@` in a case stands for a prefix that keeps its ids to itself.

const words = (text: string) => text.trim().split(/\s+/)

const TAGS = words(`a abbr address article aside b bdi blockquote button canvas cite code data dd
  del details dfn dialog div dl dt em fieldset figcaption figure footer form h1 h4 header hgroup i
  ins kbd label legend li main mark menu meter my-element nav ol output p pre progress q s samp
  search section small span strong sub summary sup textarea time u ul var`)
const ROLES = words(`alert alertdialog application article banner blockquote button caption cell
  checkbox code columnheader combobox comment complementary contentinfo definition deletion dialog
  directory document emphasis feed figure form generic grid gridcell group heading image img
  insertion link list listbox listitem log main mark marquee math menu menubar menuitem
  menuitemcheckbox menuitemradio meter navigation none note option paragraph presentation
  progressbar radio radiogroup region row rowgroup rowheader scrollbar search searchbox
  sectionfooter sectionheader separator slider spinbutton status strong subscript suggestion
  superscript switch tab table tablist tabpanel term textbox time timer toolbar tooltip tree
  treegrid treeitem doc-chapter doc-noteref graphics-symbol widget BUTTON`)
const INPUT_TYPES = words(`text search email tel url password number range checkbox radio button
  submit reset image file color date hidden nonsense`)
const NAMING = [
  '',
  'aria-label="Label"',
  'title="Title"',
  'aria-labelledby="@r"',
  'aria-label="Label" title="Title"',
  'aria-describedby="@r"',
  'aria-label="Same" title="Same"',
  'title="Text"',
]
const HIDING = [
  ...words('hidden inert aria-hidden=true aria-hidden=false hidden=until-found popover'),
  ...words('class=gone class=narrow class=wide class=layered class=variable'),
  ...words(`display:none visibility:hidden visibility:collapse visibility:visible opacity:0
    content-visibility:hidden`).map((style) => `style="${style}"`),
]
const LAYOUT = [
  ...words('class=before class=after class=alt class=block-before class=attr class=upper'),
  ...words('block inline inline-block flex inline-flex contents').map(
    (display) => `style="display:${display}"`,
  ),
  ...words('style="float:left" style="position:absolute"'),
]
const SHEET = `
  .gone.gone { display: none } .gone { display: block }
  @media (max-width: 600px) { .narrow { display: none } }
  .wide { @media (width > 600px) { display: none } }
  @layer a, b; @layer b { .layered { display: none } } @layer a { .layered { display: block } }
  .variable { --shown: hidden; visibility: var(--shown) }
  .before::before { content: "pre" } .after::after { content: " post" }
  .alt::before { content: "*" / "star" } .block-before::before { content: "top"; display: block }
  .attr::after { content: attr(class) } .upper { text-transform: uppercase }`

const REFERENCE = '<span id="@r">Reference</span>'

/** Markup that only makes sense whole. `%` is where attributes go. */
const STRUCTURES = [
  ...INPUT_TYPES.map((type) => `<input type="${type}" %>`),
  ...INPUT_TYPES.map((type) => `<label>Field <input type="${type}" value="7" %></label>`),
  '<input placeholder="Hint" %>',
  '<input list="@l" %><datalist id="@l"><option>One</option></datalist>',
  '<label for="@f">One</label><textarea id="@f" %>Typed</textarea><label for="@f">Two</label>',
  '<select %><option>One</option><optgroup label="More"><option selected>Two</option></select>',
  '<select multiple %><option selected>One</option><option label="2">Two</option></select>',
  ...['', 'alt=""', 'alt="Picture"'].map((alt) => `<img src="/dot.svg" ${alt} %>`),
  '<a href="#" %>Link</a>',
  '<img src="/dot.svg" alt="Map" usemap="#@m"><map name="@m"><area href="#" alt="Area" %></map>',
  '<hr %>',
  '<b id="@l">Days</b><input id="@f" value="3" % aria-labelledby="@l @f">',
  '<label><input type="radio">Every <input value="3" % aria-labelledby="@l"></label><b id="@l">Days</b>',
  '<p title="Text" %>Text</p>',
  '<fieldset %><legend>Legend</legend>Text</fieldset>',
  '<figure %>Text<figcaption>Caption</figcaption></figure>',
  '<details %><summary>Summary</summary><p>Text</p></details>',
  '<details open><summary %>Summary</summary><p>Text</p></details>',
  '<dialog open %>Text</dialog>',
  '<ul %><li>One</li><li>Two</li></ul>',
  '<dl %><dt>Term</dt><dd>Text</dd></dl>',
  '<table %><caption>Caption</caption><tr><th>A</th><th>B</th></tr><tr><th>C</th><td>D</td></table>',
  '<table role="grid"><thead><tr %><th>A</th></tr></thead><tr><td>B</td></tr></table>',
  '<table><thead><tr %><th>A</th></tr></thead><tr tabindex="0"><td>B</td></tr></table>',
  ...words('table grid treegrid').map(
    (role) =>
      `<div role="${role}"><div><div role="row" %><b role="rowheader">A</b></div></div></div>`,
  ),
  '<table %><tr><td>A</td><td>B</td></tr></table>',
  '<svg %><path d="M0 0h9v9z"/></svg>',
  '<svg %><title>Drawing</title><desc>Details</desc><circle r="9"/></svg>',
  '<svg><g %><rect width="9" height="9"/></g><a href="#"><text y="9">Text</text></a></svg>',
  '<math %><mi>x</mi></math>',
  '<div role="listbox" %><div role="option" aria-selected="true">One</div></div>',
  '<div role="tree" %><div role="treeitem">One<div role="group"><div role="treeitem">Two</div></div></div></div>',
  '<div role="slider" aria-valuenow="3" tabindex="0" %></div>',
  '<span role="button" aria-owns="@o" %>Owner</span><span id="@o">Owned</span>',
  `<x-box %><template shadowrootmode="open"><button>In <slot>Fallback</slot></button>
    <slot name="end"></slot></template>Light<b slot="end">End</b><p slot="none">Lost</p></x-box>`,
]

function systematicCases(): string[] {
  const shapes = [
    ...TAGS.map((tag) => `<${tag} %>Text</${tag}>`),
    ...ROLES.map((role) => `<div role="${role}" %>Text</div>`),
    ...STRUCTURES,
  ]
  const given = (shape: string, attributes = '') => shape.replace('%', attributes)
  const scopes = words('article aside main nav section')
  return [
    ...shapes.flatMap((shape) => [
      ...NAMING.map((naming) => given(shape, naming) + (naming.includes('@') ? REFERENCE : '')),
      `<div role="link">a${given(shape)}b</div>`,
      `<input aria-labelledby="@w"><div id="@w">a${given(shape)}b</div>`,
    ]),
    ...[...TAGS.map((tag) => `<${tag} %>Text</${tag}>`), ...STRUCTURES].map((shape) =>
      given(shape, 'role="none"'),
    ),
    ...[...HIDING, ...LAYOUT].flatMap((attribute) => [
      `<div ${attribute}><button>Text</button></div>`,
      `<button>a<span ${attribute}>b<b>c</b></span>d</button>`,
      `<input aria-labelledby="@w"><span id="@w" ${attribute}>a<b hidden>b</b><b>c</b></span>`,
      `<label for="@f" ${attribute}>Field</label><input id="@f">`,
    ]),
    ...scopes.map((tag) => `<${tag}><header>a</header><aside>b</aside><footer>c</footer></${tag}>`),
  ]
}

function randomCases(seed: number, count: number): string[] {
  let state = seed
  const random = () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32
  const pick = <T>(choices: T[]) => choices[Math.floor(random() * choices.length)] as T
  const maybe = (chance: number, choices: string[]) => (random() < chance ? [pick(choices)] : [])
  const common = words('div div span span b p h2 button label section')
  let ids = 0

  function node(depth: number): string {
    if (depth === 0 || random() < 0.3) return pick(['one', 'two ', ' three', 'Four five', ' '])
    const attributes = [
      ...maybe(0.25, NAMING),
      ...maybe(0.25, [...HIDING, ...LAYOUT, ...LAYOUT]),
      ...maybe(0.05, ['tabindex="0"']),
    ]
    if (random() < 0.2) {
      const structure = pick(STRUCTURES).replaceAll('@', `@${ids++}`)
      return structure.replace('%', attributes.join(' '))
    }
    const role = maybe(0.2, random() < 0.5 ? ROLES : words('button link heading none tab'))
    const tag = pick(random() < 0.8 ? common : TAGS.filter((it) => it !== 'textarea'))
    const start = [tag, ...attributes, ...role.map((it) => `role="${it}"`)].join(' ')
    const children = Array.from({length: pick([1, 1, 2, 3])}, () => node(depth - 1))
    return `<${start}>${children.join('')}</${tag}>`
  }
  return Array.from({length: count}, () => {
    const markup = node(3)
    return markup.includes('@r') ? `${markup}<div id="@r">${node(2)}</div>` : markup
  })
}

const CASES_PER_PAGE = 250

/** Each case is parsed alone, so that what it leaves open cannot swallow the next. */
const PARSE_CASES = `for (const box of document.querySelectorAll('[data-case]')) {
  box.setHTMLUnsafe(box.dataset.case)
}`

export function generatePages(seed: number, randomCount: number): string[] {
  const boxes = [...systematicCases(), ...randomCases(seed, randomCount)].map((markup, index) => {
    const own = markup.replaceAll('@', `c${index}-`).replace(/\s*\n\s*/g, '')
    return `<div data-case="${own.replaceAll('"', '&quot;')}"></div>`
  })
  return Array.from({length: Math.ceil(boxes.length / CASES_PER_PAGE)}, (_, page) => {
    const body = boxes.slice(page * CASES_PER_PAGE, (page + 1) * CASES_PER_PAGE).join('')
    return `<!doctype html><html lang="en"><style>${SHEET}</style>${body}<script>${PARSE_CASES}</script>`
  })
}
