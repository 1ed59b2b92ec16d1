// Reads a function's closure variables and bound `this` through V8's inspector, without enabling
// the debugger.
import type {Runtime, Session} from 'node:inspector'
import {nodeModule} from './process'

const HANDOVER_GLOBAL = '__ferretDomBox'

/** The named variables that `closure` can see, of those that hold an object. */
export function closedOver<Values>(closure: unknown, names: (keyof Values)[]): Partial<Values> {
  return withInspector(closure, (client, subject) => {
    const scopes = client.properties(client.internalSlot(subject, '[[Scopes]]'))
    for (const {value: scope} of scopes.filter(({value}) => value?.description !== 'Global')) {
      for (const {name, value} of client.properties(scope)) {
        if (names.some((it) => it === name)) client.keep(name, value)
      }
    }
  }) as Partial<Values>
}

/** The `this` of a function that `bind` made. */
export const boundThis = (bound: unknown): unknown =>
  withInspector(bound, (it, subject) => it.keep('this', it.internalSlot(subject, '[[BoundThis]]')))
    .this

type Remote = Runtime.RemoteObject | undefined

/** Returns an empty object where Node has no inspector, or forbids it. */
function withInspector(subject: unknown, read: (client: InspectorClient, subject: Remote) => void) {
  const kept: Record<string, unknown> = {}
  // The inspector can only name what it reaches from Node's own global object.
  const global = nodeModule('vm').runInThisContext('this') as object
  let session: Session | undefined
  try {
    Object.defineProperty(global, HANDOVER_GLOBAL, {value: {subject, kept}, configurable: true})
    session = new (nodeModule('inspector').Session)()
    session.connect()
    const client = new InspectorClient(session)
    read(client, client.evaluate(`${HANDOVER_GLOBAL}.subject`))
  } catch {
    // The caller handles the missing values.
  } finally {
    session?.disconnect()
    Reflect.deleteProperty(global, HANDOVER_GLOBAL)
  }
  return kept
}

class InspectorClient {
  constructor(private readonly session: Session) {}

  /** Within one thread, the answer comes before `post` returns. */
  private ask<Answer>(method: string, params: object): Answer {
    let answer: unknown
    this.session.post(method, params, (_, result) => (answer = result))
    return answer as Answer
  }

  private describe(object: Remote): Runtime.GetPropertiesReturnType {
    return this.ask('Runtime.getProperties', {objectId: object?.objectId, ownProperties: true})
  }

  evaluate(expression: string): Remote {
    return this.ask<Runtime.EvaluateReturnType>('Runtime.evaluate', {expression}).result
  }

  properties(object: Remote): Runtime.PropertyDescriptor[] {
    return this.describe(object).result
  }

  internalSlot(object: Remote, name: string): Remote {
    return this.describe(object).internalProperties?.find((it) => it.name === name)?.value
  }

  /** The first value of a name is that of the innermost scope. */
  keep(name: string, value: Remote): void {
    if (!value?.objectId) return
    this.ask('Runtime.callFunctionOn', {
      objectId: value.objectId,
      functionDeclaration: `function (name) { ${HANDOVER_GLOBAL}.kept[name] ??= this }`,
      arguments: [{value: name}],
    })
  }
}
