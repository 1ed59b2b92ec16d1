// The messages of `src/protocol/` and `src/host/question.rs`.

export type NodeId = number

/** `null` stands for `undefined`. */
export type Value = null | boolean | number | string | NodeId[] | {printed: string; truthy: boolean}

/** Lowercase tag names (or `*`), or a selector for the host to match. */
export type Filter = string[] | string

export interface RoleQuery {
  role: string
  fallbacks: boolean
  states: [string, Value][]
}

export type Source =
  | 'name'
  | 'description'
  | 'unattachedLabel'
  | 'title'
  | 'displayValue'
  | {nameInRole: {query: RoleQuery; hidden: boolean}}
  | {attribute: string}
  | {text: {selector: Filter; ignore: Filter}}
  | {label: {selector: Filter; ariaLabel?: boolean}}

export interface EngineMatcher {
  test?: {equals: string} | {includes: string} | {pattern: {source: string; ignoreCase: boolean}}
  trim?: boolean
  collapse?: boolean
}

export type StyleProperty = 'display' | 'visibility' | 'opacity' | 'pointer-events'

/** `Source` in `src/style/spec/source.rs`. */
export interface StyleSource {
  node: NodeId
  kind: 'rule' | 'inline' | 'attribute' | 'default'
  selector: string | null
  declaration: string
  media: string | null
}

export type CascadedProperty =
  StyleProperty | 'content-visibility' | 'interactivity' | 'text-transform'

export type Fact =
  | 'name'
  | 'queryName'
  | 'description'
  | 'roles'
  | 'implicitRoles'
  | 'inaccessible'
  | 'hidesSubtree'
  | 'matchingRules'
  | 'labelText'
  | 'labelElements'
  | {state: string}
  | {style: StyleProperty[]}
  | {styleSource: CascadedProperty}
  | {labels: {container: NodeId; selector: Filter}}

export interface StyleProbe {
  tag: string
  namespace: 'html' | 'svg' | 'mathml'
  attributes: [string, string][]
  parent: string
  property: StyleProperty
  declared: string
  inherited: string
  isFlexItem: boolean
}

export type Relation =
  | 'labels'
  | 'foreignLabels'
  | 'control'
  | 'selectedOptions'
  | 'chosenOptions'
  | 'assignedNodes'
  | 'focused'
  | 'target'
  | {byId: string}
  | {byIdSelector: string}

export type Question =
  | {kind: 'matches'; node: NodeId; selector: string}
  | {kind: 'style'; node: NodeId; property: StyleProperty; read: 'field' | 'method'; reason: string}
  | {kind: 'pseudoContent'; node: NodeId; pseudo: 'before' | 'after'}
  | {kind: 'defaultStyle'; probe: StyleProbe}
  | {kind: 'property'; node: NodeId; name: string}
  | {kind: 'related'; node: NodeId; relation: Relation}

export type Reply<T> = ({result: T} | {questions: Question[]}) & {reads?: NodeId[]}

export function toValue(value: unknown): Value {
  if (value === undefined) return null
  if (typeof value === 'string' || typeof value === 'boolean') return value
  if (typeof value === 'number' && Number.isFinite(value)) return value
  return {printed: String(value), truthy: Boolean(value)}
}

/** JSON with lone surrogates left as they are, since Rust's parser refuses their escapes. */
export function toJson(message: unknown): string {
  const json = JSON.stringify(message)
  if (!json.includes('\\ud')) return json
  return json.replace(/\\(?:\\|u(d[89a-f]..))/g, (escape, hex?: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : escape,
  )
}
