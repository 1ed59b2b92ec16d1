import {rootMembers} from './node'
import {combine} from './state'
import {staticWindow} from './window'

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
