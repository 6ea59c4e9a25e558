// What JavaScript hides and V8's inspector shows: scopes, bound arguments, private fields, a proxy's parts.

import type { Profiler, Runtime, Session } from 'node:inspector'
import { types } from 'node:util'
import { attempt } from './attempt.ts'
import { type AnyFunction, unhooked } from './reflect.ts'
import { load } from './system.ts'

export interface Scope {
  /** Such as `Closure (make)`, `Block`, `Module` or `Global`. */
  description: string
  /** The variables, as they were when the scope was read. */
  object: Record<string, unknown>
}

export interface Internals {
  scriptId?: string | undefined
  position: string
  /** Innermost first, the global one last. */
  scopes: Scope[]
}

interface Properties {
  result: Runtime.PropertyDescriptor[]
  internalProperties?: Runtime.InternalPropertyDescriptor[]
  privateProperties?: Runtime.InternalPropertyDescriptor[]
}

const GROUP = 'testmemo'
// Values cross between us and the inspector through this box: it evaluates in the main context, not the test's.
const box: { value?: unknown } = Object.create(null)
const MAX_NAMED = 200
let named = 0
let batches = 0
let connection: { session: Session; boxId: string } | undefined

export class NoInspector extends Error {}

function connect() {
  const name = '__testmemo_box__'
  try {
    const inspector: typeof import('node:inspector') = load('node:inspector')
    const session = new inspector.Session()
    session.connect()
    Object.defineProperty(globalThis, name, { value: box, configurable: true })
    const { result } = ask<{ result: Runtime.RemoteObject }>(session, 'Runtime.evaluate', { expression: name })
    return { session, boxId: result.objectId! }
  } catch (cause) {
    throw new NoInspector("Node's inspector is not available", { cause })
  } finally {
    Reflect.deleteProperty(globalThis, name)
  }
}

let plain: Session | undefined

/** A session in the same thread answers before `post` returns. */
function ask<T>(session: Session, method: string, params: object): T {
  let answer: { error: Error | null; result: unknown } | undefined
  const onAnswer = (error: Error | null, result: unknown) => {
    answer = { error, result }
  }
  // A runner's session may be of the class that promises, and the adapters hook the runner's own requests.
  plain ??= load('node:inspector').Session.prototype
  Reflect.apply(unhooked(plain!.post), session, [method, params, onAnswer])
  if (!answer || answer.error) {
    throw new NoInspector(`Node's inspector did not answer ${method}`, { cause: answer?.error })
  }
  return answer.result as T
}

export const session = () => (connection ??= connect()).session

export const post = <T>(method: string, params: object = {}) => ask<T>(session(), method, params)

/** The inspector keeps every object that it has named alive until it is told otherwise. */
function release(): void {
  if (named > 0) post('Runtime.releaseObjectGroup', { objectGroup: GROUP })
  named = 0
}

/** Makes an action's requests share their releases. */
export function releasingAfter<T>(action: () => T): T {
  batches++
  try {
    return action()
  } finally {
    if (--batches === 0) release()
  }
}

const propertiesAt = (objectId: string | undefined) =>
  post<Properties>('Runtime.getProperties', { objectId, ownProperties: true, nonIndexedPropertiesOnly: true })

/** The inspector's name for a value, until the next release. */
function idOf(value: object): string | undefined {
  session()
  box.value = value
  named++
  const params = {
    objectId: connection!.boxId,
    functionDeclaration: 'function(){return this.value}',
    objectGroup: GROUP,
  }
  return post<{ result: Runtime.RemoteObject }>('Runtime.callFunctionOn', params).result.objectId
}

/** Two requests, and one more for each value. `read` may call `realValues`. */
function withPropertiesOfAll<T>(values: object[], read: (all: Properties[]) => T): T {
  try {
    const objectId = idOf(values.length === 1 ? values[0] : Object.assign(Object.create(null), values))
    if (values.length === 1) return read([propertiesAt(objectId)])
    const { result } = post<Properties>('Runtime.getProperties', { objectId, ownProperties: true })
    return read(result.map(({ value }) => propertiesAt(value!.objectId)))
  } finally {
    box.value = undefined
    if (batches === 0 || named > MAX_NAMED) release()
  }
}

const withProperties = <T>(value: object, read: (properties: Properties) => T): T =>
  withPropertiesOfAll([value], ([properties]) => read(properties!))

function realValues(properties: (Runtime.InternalPropertyDescriptor | undefined)[]): unknown[] {
  post('Runtime.callFunctionOn', {
    objectId: connection!.boxId,
    functionDeclaration: 'function(...values){this.value=values}',
    arguments: properties.map((property) => {
      const { objectId, unserializableValue, value } = property?.value ?? {}
      return objectId ? { objectId } : unserializableValue ? { unserializableValue } : { value }
    }),
  })
  return box.value as unknown[]
}

const internal = (properties: Properties, name: string) =>
  properties.internalProperties?.find((property) => property.name === `[[${name}]]`)

export function internalsOfAll(functions: AnyFunction[]): Internals[] {
  return withPropertiesOfAll(functions, (all) => {
    const scopes = realValues(all.map((properties) => internal(properties, 'Scopes'))) as (Scope[] | undefined)[]
    return all.map((properties, i) => {
      const { scriptId, lineNumber, columnNumber } = internal(properties, 'FunctionLocation')?.value?.value ?? {}
      return { scriptId, position: `${lineNumber}:${columnNumber}`, scopes: Array.from(scopes[i] ?? []) }
    })
  })
}

export const internalsOf = (fn: AnyFunction): Internals => internalsOfAll([fn])[0]!

interface Bound {
  target: AnyFunction
  receiver: unknown
  args: unknown[]
}

// What a function is bound to, and what a proxy is made of, never change.
const bindings = new WeakMap<object, Bound | null>()
const proxies = new WeakMap<object, unknown[]>()

const PARTS_OF_BOUND = ['TargetFunction', 'BoundThis', 'BoundArgs']
const PARTS_OF_PROXY = ['Target', 'Handler', '']

/** Reads proxies, and native functions that may be bound ones, in one go. */
export function learnParts(given: object[]): void {
  const values = given.filter((value) => !bindings.has(value) && !proxies.has(value))
  if (values.length === 0) return
  withPropertiesOfAll(values, (all) => {
    const names = values.map((value) => (types.isProxy(value) ? PARTS_OF_PROXY : PARTS_OF_BOUND))
    const parts = realValues(all.flatMap((properties, i) => names[i]!.map((name) => internal(properties, name))))
    for (const [i, value] of values.entries()) {
      const [target, receiver, args] = [
        parts[3 * i] as AnyFunction | undefined,
        parts[3 * i + 1],
        parts[3 * i + 2] as unknown[],
      ]
      if (names[i] === PARTS_OF_PROXY) proxies.set(value, [target, receiver])
      else bindings.set(value, target ? { target, receiver, args: Array.from(args) } : null)
    }
  })
}

export function boundParts(fn: AnyFunction): Bound | undefined {
  if (!bindings.has(fn)) learnParts([fn])
  return bindings.get(fn) ?? undefined
}

/** The target and the handler, with no trap run. */
export function proxyParts(proxy: object): unknown[] {
  // Unless it is revoked, which is all that makes this throw.
  if (attempt(() => Array.isArray(proxy)) === undefined) proxies.delete(proxy)
  if (!proxies.has(proxy)) learnParts([proxy])
  return proxies.get(proxy)!
}

export function privateFields(object: object): [string, unknown][] {
  return withProperties(object, ({ privateProperties = [] }) => {
    const fields = privateProperties.filter((property) => property.value)
    const values = fields.length > 0 ? realValues(fields) : []
    return fields.map(({ name }, i) => [name, values[i]])
  })
}

/** The innermost scope that has `name`, or -1 for a global. */
export function scopeIndex(scopes: Scope[], name: string): number {
  return scopes.findIndex((scope) => scope.description !== 'Global' && name in scope.object)
}

/** From Node 22, reading a variable that has yet to be given its value throws. */
export const variablesIn = ({ object }: Scope): [string, unknown][] =>
  attempt(() => Object.entries(object)) ?? Object.keys(object).map((name) => [name, attempt(() => object[name])])

export const valuesIn = (scope: Scope): unknown[] =>
  attempt(() => Object.values(scope.object)) ?? variablesIn(scope).map(([, value]) => value)

export const capturedIn = (scopes: Scope[], name: string): unknown => scopes[scopeIndex(scopes, name)]?.object[name]

export interface Settlement {
  state: 'pending' | 'fulfilled' | 'rejected'
  value: unknown
}

const settled = new WeakMap<object, Settlement>()

/** Reading a rejection this way does not count as handling it. */
export function settlementOf(promise: object): Settlement {
  const settlement =
    settled.get(promise) ??
    withProperties(promise, (properties) => {
      const [state, value] = realValues([internal(properties, 'PromiseState'), internal(properties, 'PromiseResult')])
      return { state, value } as Settlement
    })
  if (settlement.state !== 'pending') settled.set(promise, settlement)
  return settlement
}

/** For a session that is measuring coverage. Its counts start again from zero. */
export const takeCounts = (measuring: Session) =>
  ask<Profiler.TakePreciseCoverageReturnType>(measuring, 'Profiler.takePreciseCoverage', {}).result

/** Each message of any session is a callback on its connection. */
export const isInspectors = (resource: object) => 'dispatch' in resource && 'disconnect' in resource

/** Every live object with this prototype in its chain. It costs a full garbage collection. */
export function instancesOf(prototype: object): unknown[] {
  return releasingAfter(() => {
    const request = { prototypeObjectId: idOf(prototype), objectGroup: GROUP }
    const { objects } = post<{ objects: Runtime.RemoteObject }>('Runtime.queryObjects', request)
    return realValues([{ name: '', value: objects }])[0] as unknown[]
  })
}
