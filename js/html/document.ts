import {logDOM, queries, within} from '../core'
import {rootMembers} from './node'
import {combine} from './state'
import type {StaticDocument} from './types'
import {staticWindow} from './window'

/** Far deeper than the length limit lets anyone see, and well within the printer's stack. */
const DEEPEST_PRINTED = 400

const synchronousQueries = Object.fromEntries(
  Object.entries(queries).filter(([name]) => !name.startsWith('find')),
)

function part(document: Document, ...tags: string[]): Element | null {
  const parts = Array.from(document.documentElement.children)
  return parts.find(({tagName}) => tags.includes(tagName)) ?? null
}

export const documentMembers = combine(rootMembers, {
  defaultView: staticWindow,
  get textContent() {
    return null
  },
  get documentElement() {
    return this.firstElementChild
  },
  get head() {
    return part(this, 'HEAD')
  },
  get body() {
    return part(this, 'BODY', 'FRAMESET')
  },
  get title() {
    const title = Array.from(this.querySelectorAll('title')).find((it) => it.tagName === 'TITLE')
    return title?.textContent?.match(/[^\t\n\f\r ]+/g)?.join(' ') ?? ''
  },
} satisfies ThisType<Document> & Record<string, unknown>)

/** Binds the queries to the body, as `screen` does. They are own properties, to be spread. */
export function withQueries(document: Document): StaticDocument {
  const {body} = document
  const debug: StaticDocument['debug'] = (elements = body, maxLength, options) => {
    for (const element of [elements].flat()) {
      logDOM(element, maxLength, {maxDepth: DEEPEST_PRINTED, ...options})
    }
  }
  const bound = within(body, synchronousQueries, {debug})
  return Object.defineProperties(document, Object.getOwnPropertyDescriptors(bound)) as never
}
