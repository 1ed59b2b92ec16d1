import {resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {getConfig} from 'upstream-dom/dist/config'
import type {ParseOptions} from './types'
import {DEFAULT_LIMITS, type ContentType, type ParserOptions} from '../../protocol/generated'

/** The parser keeps lengths in 32 bits, and decoding can triple a page. */
const MAX_LIMIT = 2 ** 30

const isLimit = (value: unknown) =>
  value === Infinity || (Number.isInteger(value) && (value as number) > 0)
const LIMIT = ['a whole number above 0', isLimit] as const

/** By its shape, since a test's `URL` may be jsdom's. */
export const isPath = (value: unknown): value is string | URL =>
  typeof value === 'string' ? value !== '' : (value as URL | undefined)?.protocol === 'file:'
const PATH = ['a path or a file: URL', isPath] as const
const BOOLEAN = ['true or false', (value: unknown) => typeof value === 'boolean'] as const

export const CONTENT_TYPES: readonly ContentType[] = [
  'text/html',
  'application/xhtml+xml',
  'multipart/related',
  'message/rfc822',
]

export const absolutePath = (path: string | URL | undefined): string | undefined =>
  path &&
  resolve(
    typeof path === 'string' && !path.startsWith('file://') ? path : fileURLToPath(String(path)),
  )

const CHECKS: Record<keyof ParseOptions, readonly [string, (value: unknown) => boolean]> = {
  encoding: ['the name of an encoding', (value) => typeof value === 'string'],
  sheets: [
    'an array of CSS strings',
    (value) => Array.isArray(value) && [...value].every((sheet) => typeof sheet === 'string'),
  ],
  semantics: ["'compatible' or 'browser'", (it) => it === 'compatible' || it === 'browser'],
  explain: BOOLEAN,
  maxBytes: LIMIT,
  maxDepth: LIMIT,
  maxAttributes: LIMIT,
  path: PATH,
  siteRoot: PATH,
  linkedSheets: BOOLEAN,
  contentType: [`one of ${CONTENT_TYPES.join(', ')}`, (it) => CONTENT_TYPES.includes(it as never)],
}

export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40))
  const isPrimitive = Object(value) !== value
  return isPrimitive ? String(value) : `of type ${value?.constructor?.name ?? 'Object'}`
}

export function checkOptions(options: unknown): asserts options is ParseOptions {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(`The options must be an object, and are ${show(options)}.`)
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(CHECKS, name)) {
      const known = Object.keys(CHECKS).join(', ')
      throw new TypeError(`There is no option ${show(name)}. The options are ${known}.`)
    }
    const [wanted, isValid] = CHECKS[name as keyof ParseOptions]
    if (value !== undefined && !isValid(value)) {
      throw new TypeError(`The option ${name} must be ${wanted}, and is ${show(value)}.`)
    }
  }
}

export function parserOptions(options: ParseOptions): ParserOptions {
  const limit = (given: number | undefined, usual: number) => Math.min(given ?? usual, MAX_LIMIT)
  return {
    encoding: options.encoding,
    limits: {
      bytes: limit(options.maxBytes, DEFAULT_LIMITS.bytes),
      depth: limit(options.maxDepth, DEFAULT_LIMITS.depth),
      attributes: limit(options.maxAttributes, DEFAULT_LIMITS.attributes),
    },
    shadowRoots: (options.semantics ?? getConfig().semantics) === 'browser',
    contentType: options.contentType,
    skipsLinkedSheets: options.linkedSheets === false,
    siteRoot: absolutePath(options.siteRoot),
  }
}
