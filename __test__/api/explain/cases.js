// Each case has a page, a query that fails on it, and lines that the message has to hold. The
// suggested calls have to find the elements marked `meant`, in order. `only` names one semantics.

const HIDDEN = {
  'by its own attribute': {
    html: '<button meant hidden>Save</button>',
    query: (q) => q.getByRole('button'),
    says: ['It is hidden by the hidden attribute.', 'hidden: true}'],
  },
  'by aria-hidden on an ancestor': {
    html: '<div id="app" aria-hidden="true"><p><button meant>Save</button></p></div><button>OK</button>',
    query: (q) => q.getByRole('button', {name: 'Save'}),
    says: ['Its ancestor <div id="app"> hides it, by aria-hidden="true".'],
  },
  'by a rule on an ancestor': {
    html: `<style>.menu {color: red} .menu.closed {display: none} .other {display: none}</style>
      <nav class="menu closed"><a meant href="/">Home</a></nav>`,
    query: (q) => q.getByRole('link', {name: 'Home'}),
    says: [
      'Its ancestor <nav class="menu closed"> hides it, by the rule .menu.closed {display: none}.',
    ],
  },
  'by an important rule before another': {
    html: '<style>.a {display: none !important} .b {display: none}</style><hr meant class="a b">',
    query: (q) => q.getByRole('separator'),
    says: ['It is hidden by the rule .a {display: none !important}.'],
  },
  'by an inline style': {
    html: '<div style="display: none"><h1 meant>Title</h1></div>',
    query: (q) => q.getByRole('heading'),
    says: ['Its ancestor <div> hides it, by style="display: none".'],
  },
  'by inherited visibility': {
    html: '<style>#fade {visibility: hidden}</style><div id="fade"><p><button meant>Go</button></p></div>',
    query: (q) => q.getByRole('button', {name: 'Go'}),
    says: ['Its ancestor <div id="fade"> hides it, by the rule #fade {visibility: hidden}.'],
  },
  'twice over': {
    html: '<main aria-hidden="true"><div hidden><button meant>Go</button></div></main>',
    query: (q) => q.getByRole('button'),
    says: ['<main> hides it, by aria-hidden="true".', '<div> hides it, by the hidden attribute.'],
  },
  'by inert': {
    only: 'browser',
    html: '<main inert><button meant>Go</button></main>',
    query: (q) => q.getByRole('button'),
    says: ['Its ancestor <main> hides it, by the inert attribute.'],
  },
  'by content-visibility': {
    only: 'browser',
    html: '<style>main {content-visibility: hidden}</style><main><button meant>Go</button></main>',
    query: (q) => q.getByRole('button'),
    says: ['Its ancestor <main> hides it, by the rule main {content-visibility: hidden}.'],
  },
  'until found': {
    only: 'browser',
    html: '<div hidden="until-found"><button meant>Go</button></div>',
    query: (q) => q.getByRole('button'),
    says: ['Its ancestor <div> hides it, by hidden="until-found".'],
  },
  'by a nested rule with a variable': {
    only: 'browser',
    html: `<style>nav {--shut: none; & .go {display: var(--shut)}}</style>
      <nav><button meant class="go">Go</button></nav>`,
    query: (q) => q.getByRole('button'),
    says: ['.go {display: var(--shut)}.'],
  },
  'in closed details': {
    only: 'browser',
    html: '<details><summary>More</summary><a meant href="/">Go</a></details>',
    query: (q) => q.getByRole('link'),
    says: ['Its ancestor <details> hides it, by having no open attribute.'],
  },
  'in a closed dialog': {
    only: 'browser',
    html: '<dialog><button meant>Go</button></dialog>',
    query: (q) => q.getByRole('button'),
    says: ['Its ancestor <dialog> hides it, by having no open attribute.'],
  },
  'by the rule that wins, not the last': {
    only: 'browser',
    html: `<style>@media (min-width: 1px) {#go {display: none}} button {display: none}</style>
      <button meant id="go">Go</button>`,
    query: (q) => q.getByRole('button'),
    says: ['It is hidden by the rule @media (min-width: 1px) #go {display: none}.'],
  },
}

const NEAR_MISSES = {
  'capitals from a style': {
    only: 'browser',
    html: '<style>.loud {text-transform: uppercase}</style><button meant class="loud"><b>Save</b></button>',
    query: (q) => q.getByRole('button', {name: 'Save'}),
    says: ['only in case', 'Its case comes from the rule .loud {text-transform: uppercase}.'],
  },
  'capitals from an ancestor’s style': {
    only: 'browser',
    html: '<nav style="text-transform: uppercase"><a meant href="/">Home</a></nav>',
    query: (q) => q.getByRole('link', {name: /Home/}),
    says: ['Its case comes from style="text-transform: uppercase".'],
  },
  'a no-break space in the query': {
    html: '<p meant>5&nbsp;km</p>',
    query: (q) => q.getByText('5\u00a0km'),
    says: ['Its text differs only by U+00A0', "wanted '5\\u00a0km'", "Try: getByText('5 km')"],
  },
  'a zero-width space': {
    html: '<input meant placeholder="Se&#x200b;arch">',
    query: (q) => q.getByPlaceholderText('Search'),
    says: ['Its placeholder differs only by U+200B (zero-width space):'],
  },
  case: {
    html: '<img meant alt="Company Logo"><img alt="Team">',
    query: (q) => q.getByAltText('Company logo'),
    says: ['Its alt text differs only in case:', "Try: getByAltText('Company Logo')"],
  },
  'a curly quote': {
    html: '<span meant title="Don’t save"></span>',
    query: (q) => q.getByTitle("Don't save"),
    says: ['Its title has U+2019 for U+0027:'],
  },
  'the normal form': {
    html: '<input meant value="Cafe&#x301;">',
    query: (q) => q.getByDisplayValue('Caf\u00e9'),
    says: ['Its value differs only in its Unicode normal form:'],
  },
  'a typing error': {
    html: '<div data-testid="cart"></div><div meant data-testid="checkout-total"></div>',
    query: (q) => q.getByTestId('chekout-total'),
    says: ['Its test id differs:', "Try: getByTestId('checkout-total')"],
  },
  'more text': {
    html: '<label>Email * <input meant></label><label>Name <input></label>',
    query: (q) => q.getByLabelText('Email'),
    says: ['Its label has more than was asked for:', "Try: getByLabelText('Email *')"],
  },
  'a pattern with the wrong case': {
    html: '<button>Cancel</button><button meant>Save draft</button>',
    query: (q) => q.getByRole('button', {name: /^save/}),
    says: ['Its name does not match:', 'wanted /^save/'],
  },
  'a difference late in a long text': {
    html: `<p meant>${'word '.repeat(40)}end</p>`,
    query: (q) => q.getByText(`${'word '.repeat(40)}and`),
    says: ["word and'", "word end'", 'Try: getByText(/^word '],
  },
  'a name that is not the text': {
    html: '<button meant aria-label="Dismiss">Close</button>',
    query: (q) => q.getByRole('button', {name: 'Close'}),
    says: ["Its text matches, but its name is 'Dismiss', from its aria-label."],
  },
  'a description': {
    html: '<button meant aria-describedby="d">Go</button><p id="d">Opens a tab</p>',
    query: (q) => q.getByRole('button', {description: 'opens a tab'}),
    says: ['Its description differs only in case:'],
  },
  'a state': {
    html: '<h3 meant>Orders</h3><h2>Help</h2>',
    query: (q) => q.getByRole('heading', {name: 'Orders', level: 2}),
    says: ['It has level: 3, and the query asks for level: 2.'],
  },
  'a value': {
    html: '<div meant role="slider" aria-valuenow="4"></div>',
    query: (q) => q.getByRole('slider', {value: {now: 5}}),
    says: ['Its value differs: it has aria-valuenow="4".'],
  },
  'the selector': {
    html: '<p meant>Total</p>',
    query: (q) => q.getByText('Total', {selector: 'h2'}),
    says: ["Its text matches, but it does not match the selector 'h2'."],
  },
  'the ignore option': {
    html: '<p meant class="old">Total</p>',
    query: (q) => q.getByText('Total', {ignore: '.old'}),
    says: ["the ignore option, '.old', leaves it out."],
  },
  'another kind of text': {
    html: '<input meant placeholder="Town">',
    query: (q) => q.getByLabelText('Town'),
    says: ["'Town' is its placeholder, not its label.", "Try: getByPlaceholderText('Town')"],
  },
  'another test id attribute': {
    html: '<button meant data-test-id="buy">Buy</button>',
    query: (q) => q.getByTestId('buy'),
    says: ["That is its data-test-id, and testIdAttribute is 'data-testid'."],
  },
  'alt on an element that takes none': {
    html: '<div meant alt="Map">Here</div>',
    query: (q) => q.getByAltText('Map'),
    says: ['only img, input, area and custom elements have alt text.'],
  },
}

const ANOTHER_ROLE = {
  'an option outside a listbox': {
    only: 'browser',
    html: '<div><div meant role="option">One</div></div>',
    query: (q) => q.getByRole('option'),
    says: ['Its role="option" counts only inside a listbox.'],
  },
  'a region by role, with no name': {
    only: 'browser',
    html: '<div meant role="region">News</div>',
    query: (q) => q.getByRole('region'),
    says: ['Its role="region" counts only if it has a name.'],
  },
  'a control that asks for no role': {
    only: 'browser',
    html: '<button meant role="none">Go</button>',
    query: (q) => q.getByRole('none'),
    says: ['Its role="none" yields, as it is focusable'],
  },
  'a link for a button': {
    html: '<table><tr><td><a meant href="/"><b>Edit</b></a></td></tr></table><button>Add</button>',
    query: (q) => q.getByRole('button', {name: 'Edit'}),
    says: [
      "Its name matches. Its role is 'link', not 'button'.",
      "getByRole('link', {name: 'Edit'})",
    ],
  },
  'with the name in another case too': {
    html: '<input meant type="number" aria-label="Count"><input aria-label="Town">',
    query: (q) => q.getByRole('textbox', {name: 'count'}),
    says: ["Its role is 'spinbutton', not 'textbox'.", 'Its name differs only in case:'],
  },
  'a div for a button': {
    html: '<div meant class="btn">Send</div>',
    query: (q) => q.getByRole('button', {name: /send/i}),
    says: ['Its text matches. It has no role.', "Try: getByText('Send')"],
  },
  'a link with no href': {
    html: '<a meant>Home</a>',
    query: (q) => q.getByRole('link'),
    says: ['a link needs an href'],
  },
  'a section with no name': {
    html: '<section meant data-testid="news"></section>',
    query: (q) => q.getByRole('region'),
    says: ['A <section> has a role only if it has a name.'],
  },
  'a role attribute': {
    html: '<button meant role="tab">One</button>',
    query: (q) => q.getByRole('button'),
    says: [`Its role="tab" replaces the role 'button'.`],
  },
  'a fallback role': {
    html: '<div meant role="switch checkbox" aria-checked="true">Wi-Fi</div>',
    query: (q) => q.getByRole('checkbox'),
    says: ['counts only with queryFallbacks: true.'],
  },
  'a tag for a role': {
    html: '<input meant aria-label="Town">',
    query: (q) => q.getByRole('input'),
    says: ["Its role is 'textbox', not 'input'."],
  },
  'a misspelled role': {
    html: '<button meant>Go</button>',
    query: (q) => q.getByRole('buton'),
    says: ["Its role is 'button', not 'buton'."],
  },
}

const SPLIT = {
  'in a heading': {
    html: '<h1 meant>Hello <b>Ada</b></h1>',
    query: (q) => q.getByText(/hello ada/i),
    says: ['split across', "Try: getByRole('heading', {name: 'Hello Ada'})"],
  },
  'over lines, with more around it': {
    html: '<div meant>\n  <span>Total:</span>\n  <span>9</span> items\n</div>',
    query: (q) => q.getByText('Total: 9'),
    says: ['split across the children of this <div>'],
  },
  'by a line break': {
    html: '<address meant>High Street<br>Leeds</address>',
    query: (q) => q.getByText('High Street Leeds'),
    says: ['Its text differs only in spacing:'],
  },
}

const LOOSE_LABEL = {
  'with no for': {
    html: '<div><label>Email</label><input meant></div>',
    query: (q) => q.getByLabelText('Email'),
    says: ["The label 'Email' is tied to no control: it has no for attribute"],
  },
  'beside a control with no role': {
    html: '<label>PIN</label><input meant type="password" id="pin"><input type="password">',
    query: (q) => q.getByLabelText('pin'),
    says: ["The label 'PIN' is tied to no control", `getByText('', {selector: 'input[id="pin"]'})`],
  },
  'with a wrong for': {
    html: '<label for="mail">Email</label><input meant id="email">',
    query: (q) => q.getByRole('textbox', {name: 'Email'}),
    says: ['it has for="mail", and no element has that id.'],
  },
  'for a div': {
    html: '<label for="pick">Size</label><div meant id="pick">Large</div>',
    query: (q) => q.getByLabelText('Size'),
    says: ['it points to <div id="pick">, which only aria-labelledby or aria-label can label.'],
  },
  'with no control near': {
    html: '<label meant>Email</label>',
    query: (q) => q.getByLabelText('Email'),
    says: ['is tied to no control'],
  },
}

const SEVERAL = {
  'by name': {
    html: '<button meant>Save</button><button meant>Undo</button>',
    query: (q) => q.getByRole('button'),
    says: ["name 'Undo'", "getByRole('button', {name: 'Undo'})", 'For all 2, use getAllByRole.'],
  },
  'by row': {
    html: `<table><tr><td>Ada</td><td><button meant>Edit</button></td></tr>
      <tr><td>Bo</td><td><button meant>Edit</button></td></tr></table>`,
    query: (q) => q.getByRole('button', {name: 'Edit'}),
    says: [
      "in the row 'Bo Edit'",
      "within(getByRole('row', {name: 'Bo Edit'})).getByRole('button'",
    ],
  },
  'by what is beside them': {
    html: '<p><b>Tea</b><button meant>Add</button></p><p><b>Milk</b><button meant>Add</button></p>',
    query: (q) => q.getByText('Add'),
    says: ["Differs by: in <p>, beside 'Milk'"],
  },
  'by state': {
    html: '<button meant aria-pressed="true">B</button><button meant aria-pressed="false">B</button>',
    query: (q) => q.queryByRole('button'),
    says: ['pressed: true', "queryByRole('button', {name: 'B', pressed: false})"],
  },
  'by role': {
    html: '<h1 meant>Log in</h1><button meant>Log in</button>',
    query: (q) => q.getByText('Log in'),
    says: ["role 'heading'", "getByRole('button', {name: 'Log in'})"],
  },
  'by text': {
    html: '<input meant placeholder="First name"><input meant placeholder="Last name">',
    query: (q) => q.getByPlaceholderText(/name/),
    says: ["placeholder 'Last name'", "getByPlaceholderText('Last name')"],
  },
  'by being hidden': {
    html: '<i meant title="Tip" hidden></i><i meant title="Tip"></i>',
    query: (q) => q.getByTitle('Tip'),
    says: ['Differs by: hidden'],
  },
  'by text, where there is no name': {
    html: '<ul><li meant>Tea</li><li meant>Jam</li></ul>',
    query: (q) => q.getByRole('listitem'),
    says: ["Differs by: text 'Tea'", "Differs by: text 'Jam'"],
  },
  'by position alone': {
    html: '<img meant alt="Star"><img meant alt="Star">',
    query: (q) => q.getByAltText('Star'),
    says: ['position only', "getAllByAltText('Star')[1]"],
  },
  'more than are shown': {
    html: '<p meant data-testid="x"></p>'.repeat(5) + '<p data-testid="x"></p>'.repeat(4),
    query: (q) => q.getByTestId('x'),
    says: ['4 more match. For all 9, use getAllByTestId.'],
  },
}

const NOTHING_NEAR = {
  'an empty container': {
    html: '',
    query: (q) => q.getByText('Hi'),
    says: ['The container is empty.'],
  },
  'other roles': {
    html: '<h1>A</h1><button>B</button><button>C</button>',
    query: (q) => q.getByRole('dialog'),
    says: ['No element has that role. There are: heading (1), button (2).'],
  },
  'other names': {
    html: '<button meant>Cancel</button>',
    query: (q) => q.getByRole('button', {name: 'Purchase'}),
    says: ['One element has that role, and no name is close.'],
  },
  'a button with no name, before those with other names': {
    html: '<button meant><svg></svg></button><button meant>Undo</button><button>Undo</button>',
    query: (q) => q.getByRole('button', {name: 'Send'}),
    says: ['Its name is empty.'],
  },
  'no text of the kind': {
    html: '<p>Hi</p>',
    query: (q) => q.getByDisplayValue('Ada'),
    says: ['No element in the container has any value.'],
  },
  'no matcher': {
    html: '<p>Hi</p>',
    query: (q) => q.getByTestId(undefined),
    says: ['The query was given undefined.'],
  },
  'no name': {
    html: '<p>Hi</p>',
    query: (q) => q.getByRole('button', {name: null}),
    says: ['The query was given null for name.'],
  },
  'a function': {
    html: '<p meant>Hi</p>',
    query: (q) => q.getByText((text) => text === 'Bye'),
    says: ["Its text is 'Hi'."],
  },
}

const EMPTY_NAME = {
  'ids that name nothing': {
    html: '<input meant aria-labelledby="gone">',
    query: (q) => q.getByRole('textbox', {name: 'Code'}),
    says: ['It has aria-labelledby="gone", which names no element.'],
  },
  'a role that is not named from its content': {
    html: '<div meant role="alert">Saved</div>',
    query: (q) => q.getByRole('alert', {name: 'Saved'}),
    says: ['Its text matches, but its name is empty.', 'Its role takes no name from its content.'],
  },
  'hasText, where there is one': {
    only: 'browser',
    html: '<div meant role="alert">Saved</div><div role="alert">Lost</div>',
    query: (q) => q.getByRole('alert', {name: 'Saved'}),
    says: ["Try: getByRole('alert', {hasText: 'Saved'})"],
  },
  'hidden content': {
    html: '<button meant><span aria-hidden="true">Close</span></button>',
    query: (q) => q.getByRole('button', {name: 'Close'}),
    says: ['All the text inside it is hidden.'],
  },
  'an empty label': {
    html: '<label for="a"></label><input meant id="a">',
    query: (q) => q.getByRole('textbox', {name: 'Code'}),
    says: ['Its label gives no text.'],
  },
  'no source at all': {
    html: '<button meant><svg></svg></button>',
    query: (q) => q.getByRole('button', {name: 'Close'}),
    says: ['Nothing names it, as a label or an aria-label would.'],
  },
}

const IGNORED_OPTION = {
  'a misspelt one': {
    html: '<button meant>One</button><button meant>Two</button>',
    query: (q) => q.getByRole('button', {nmae: 'One'}),
    says: ["The option 'nmae' was ignored: ByRole has no such option. Did you mean 'name'?"],
  },
  'one of another kind of query': {
    html: '<button meant>Save all</button>',
    query: (q) => q.getByRole('button', {name: 'Save', exact: false}),
    says: ["The option 'exact' was ignored: ByRole has no such option."],
  },
  'one of the browser semantics': {
    only: 'compatible',
    html: '<p meant role="alert">One</p><p meant role="alert">Two</p>',
    query: (q) => q.getByRole('alert', {hasText: 'One'}),
    says: ["The option 'hasText' was ignored: it needs semantics: 'browser'."],
  },
}

/** `never` is what would be false. */
const MISLEADING = {
  'a label that ids of nothing displace': {
    only: 'compatible',
    html: '<label for="a">Code</label><input meant id="a" aria-labelledby="gone">',
    query: (q) => q.getByLabelText('Code'),
    says: [`gives way to this element's aria-labelledby="gone", though that names no element.`],
    never: /non-labellable|has any label/,
  },
  'a label that other ids displace': {
    html: '<label for="a">Code</label><input meant id="a" aria-labelledby="b"><b id="b">Key</b>',
    query: (q) => q.getByLabelText('Code'),
    says: [`The label 'Code' gives way to this element's aria-labelledby="b".`],
    never: /non-labellable/,
  },
  'labels with other texts that lead nowhere': {
    html: '<label>Harbour</label>',
    query: (q) => q.getByLabelText('Code'),
    says: ['The container has labels, but the query ties none of them to an element.'],
    never: /has any label/,
  },
  'a value that upstream takes for a label': {
    html: '<input meant value="Code">',
    query: (q) => q.getByLabelText('Code'),
    says: ["'Code' is its value, not its label."],
    never: /Found a label/,
  },
  'a custom element that may yet be defined': {
    html: '<label for="a">Code</label><code-field meant id="a" data-testid="a"></code-field>',
    query: (q) => q.getByLabelText('Code'),
    says: ['which a label can name only once it is defined as form-associated'],
    never: /only aria-labelledby/,
  },
  'an svg with a title': {
    only: 'compatible',
    html: '<svg meant data-testid="logo"><title>Logo</title></svg>',
    query: (q) => q.getByRole('img', {name: 'Logo'}),
    says: ['Its title matches. An <svg> has no role without a role attribute'],
    never: /<title>/,
  },
  'the title of a shape': {
    only: 'compatible',
    html: '<svg><rect><title meant>March</title></rect></svg>',
    query: (q) => q.getByTitle('March'),
    says: ["ByTitle finds the <title> of a shape or a group only with semantics: 'browser'."],
    never: /not its title/,
  },
  'a label for a hidden input': {
    only: 'browser',
    html: '<label for="a">Code</label><input meant id="a" type="hidden">',
    query: (q) => q.getByLabelText('Code'),
    says: ['which is hidden, and so has no label.'],
    never: /only aria-labelledby/,
  },
  'a section that a title names': {
    only: 'compatible',
    html: '<section meant title="News"></section>',
    query: (q) => q.getByRole('region'),
    says: ["A title gives a <section> its role only with semantics: 'browser'."],
    never: /only if it has a name/,
  },
  'text that was normalised': {
    html: '<p meant>10&nbsp;km</p>',
    query: (q) => q.getByText('10\u00a0km'),
    says: ["actual '10 km' (normalised)", 'is normalised before it is compared, and yours is not.'],
  },
  'the value of a native control': {
    only: 'browser',
    html: '<input meant type="range" value="30">',
    query: (q) => q.getByRole('slider', {value: {now: 40}}),
    says: ['Its value differs: it has now: 30.'],
    never: /no aria-valuenow/,
  },
  'many filters, and a name that is right': {
    only: 'browser',
    html: '<button meant>Go</button>',
    query: (q) =>
      q.getByRole('button', {
        name: 'Go',
        pressed: true,
        expanded: true,
        busy: true,
        disabled: true,
      }),
    says: ['It has no pressed state'],
    never: /no name is close/,
  },
  'a closed popover': {
    only: 'browser',
    html: '<div popover><button meant>Export</button></div>',
    query: (q) => q.getByRole('button'),
    says: ['Its ancestor <div> hides it, by being a popover that is not showing.'],
    never: /default style/,
  },
  'another text': {
    only: 'browser',
    html: '<p meant role="status">Saved <b>2</b> files</p>',
    query: (q) => q.getByRole('status', {hasText: 'Saved 3 files'}),
    says: ['the role "status" and text "Saved 3 files"', "actual 'Saved 2 files'"],
  },
}

module.exports = {
  'an empty name': EMPTY_NAME,
  'an ignored option': IGNORED_OPTION,
  'what could mislead': MISLEADING,
  hidden: HIDDEN,
  'nearly right': NEAR_MISSES,
  'another role': ANOTHER_ROLE,
  'split text': SPLIT,
  'a loose label': LOOSE_LABEL,
  'several matches': SEVERAL,
  'nothing near': NOTHING_NEAR,
}
