// A site in which every way of bringing in a sheet changes the accessibility tree.

const page = (title: string, head: string, body: string) =>
  `<!doctype html>\n<html lang="en"><head><meta charset="utf-8"><title>${title}</title>\n${head}\n</head>\n<body>${body}</body></html>`

const buttons = (...names: string[]) =>
  names.map((name) => `<button class="${name}">${name}</button>`).join('\n')

/** Chromium leaves out of a "complete" page the sheets of `@import` and of links in shadow roots. */
export const PAGES = [
  {name: 'shop', canBeComplete: true},
  {name: 'components', canBeComplete: true},
  {name: 'imports', canBeComplete: false},
]

export const FILES: Record<string, string> = {
  '/shop': page(
    'Shop',
    `<link rel="stylesheet" href="/css/main%20sheet.css?v=2">
    <link rel="stylesheet" href="/css/print.css" media="print">
    <link rel="stylesheet" href="/css/light.css" title="Light">
    <link rel="alternate stylesheet" href="/css/dark.css" title="Dark">
    <link rel="stylesheet" href="data:text/css,.data{display:none}">
    <style>.inline { display: none }</style>`,
    `<h1>Café orders — 注文</h1>
    <nav><a href="https://example.com/orders?page=2">A link whose text is long enough to be broken over several lines of the archive</a></nav>
    <div class="dialog" role="dialog" aria-label="Cookies"><button>Accept</button></div>
    ${buttons('later', 'inline', 'print', 'light', 'dark', 'data', 'starred')}
    <iframe src="/frame"></iframe>
    <ul></ul>
    <script>document.querySelector('ul').innerHTML = '<li>Added by a script'</script>`,
  ),
  '/frame': page('Frame', '<style>h1 { display: none }</style>', '<button>In the frame</button>'),
  '/components': page(
    'Components',
    '<link rel="stylesheet" href="/css/light.css">',
    `${buttons('light', 'dark')}
    <div><template shadowrootmode="open">
      ${buttons('light', 'dark')}<slot></slot></template><h2>Slotted</h2></div>`,
  ),
  '/imports': page(
    'Imports',
    '<link rel="stylesheet" href="/css/imports.css"><style>@import "/css/from-style.css";</style>',
    `${buttons('from-style', 'wide', 'narrow', 'layered')}
    <div><template shadowrootmode="open"><link rel="stylesheet" href="/css/dark.css">
      ${buttons('light', 'dark')}</template></div>`,
  ),
  '/css/main%20sheet.css': `.dialog, .later { display: none }
    button.starred::before { content: "★ é " }`,
  '/css/imports.css': `@import "parts/wide.css" (min-width: 600px);
    @import "parts/narrow.css" (max-width: 599px);
    @import "parts/layered.css" layer(base) supports(display: grid);
    :where(.layered) { display: inline-block }`,
  '/css/parts/wide.css': '.wide { display: none }',
  '/css/parts/narrow.css': '.narrow { display: none }',
  '/css/parts/layered.css': 'button.layered { display: none }',
  '/css/print.css': '.print { display: none }',
  '/css/light.css': '.light { display: none } .later { display: inline-block }',
  '/css/dark.css': '.dark { display: none }',
  '/css/from-style.css': '.from-style { visibility: hidden }',
}
