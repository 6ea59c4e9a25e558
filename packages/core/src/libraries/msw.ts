// MSW, and nock from version 14, which is built on the same interceptors.
import { types } from 'node:util'
import { boundParts, internalsOf, privateFields, valuesIn } from '../base/inspector.ts'
import { getOrMake } from '../base/maps.ts'
import { type AnyFunction, findMethod, isNative, isObject, ownValue, textOf } from '../base/reflect.ts'

export const INTERCEPTORS = '@mswjs/interceptors'

type Listener = (event: { requestId: string; isMockedResponse?: boolean }) => void

export interface Interceptor {
  listeners(event: string): Listener[]
  prependListener(event: string, listener: Listener): void
}

/** What decides the fate of a request in MSW 3 and nock 15. */
export interface Controller {
  readyState: number
  handled: Promise<void>
  passthrough(): Promise<void>
  respondWith(response: Response): void
  errorWith(reason: unknown): void
}

export interface SocketMocks {
  listeners(event: 'request'): Listener[]
  earlyOn(
    event: 'request',
    listener: (event: { requestId: string; request: Request; controller: Controller }) => void,
  ): void
}

const LET_THROUGH = 1

/** The emitter of MSW 3 and nock 15, which hook in at the socket; undefined unless one of them is active. */
export function socketMocksIn(globals: object): SocketMocks | undefined {
  const source = Reflect.get(globals, '__MSW_INTERCEPTORS_REGISTRY')?.get(Symbol.for('node-http-request-source'))
  return source?.readyState === 'ACTIVE' ? source.emitter : undefined
}

/** Listeners of testmemo's own, which answer nothing. */
export const OWN_LISTENER = Symbol.for('testmemo.listener')

/** Gives it the events of the earlier interceptors. A listener for its own `response` would have it hold back answers. */
const asInterceptor = (mocks: SocketMocks): Interceptor => ({
  listeners: () => mocks.listeners('request').filter((listener) => !(OWN_LISTENER in listener)),
  prependListener(event, listener) {
    const onHandled: Parameters<SocketMocks['earlyOn']>[1] = ({ requestId, controller }) =>
      void controller.handled.then(() =>
        listener({ requestId, isMockedResponse: controller.readyState !== LET_THROUGH }),
      )
    mocks.earlyOn('request', event === 'request' ? listener : Object.assign(onHandled, { [OWN_LISTENER]: true }))
  },
})

/** The emitters of those that are active. */
export function interceptorsIn(globals: object): Interceptor[] {
  const mocks = socketMocksIn(globals)
  const symbols = Object.getOwnPropertySymbols(globals).filter(({ description }) =>
    /^(fetch|client-request|xhr|http)(-interceptor)?$/.test(description ?? ''),
  )
  return symbols
    .flatMap((symbol) => Object(ownValue(globals, symbol)).emitter ?? [])
    .filter((emitter) => emitter.prependListener)
    .concat(mocks ? asInterceptor(mocks) : [])
}

/** What decides which requests a handler is asked about, and the code that answers them or lets them through. */
export interface Route {
  matches: unknown[]
  resolver?: unknown
  wasAsked?: boolean | undefined
}

interface Handler {
  info?: { header?: unknown; path?: unknown }
  resolver?: unknown
  options?: { once?: boolean }
  isUsed?: boolean
}

const MAX_SEARCHED = 3000
const finders = new WeakMap<object, (() => Route[]) | null>()

function heldBy(object: object): unknown[] {
  if (typeof object !== 'function') {
    const members = types.isMap(object) || types.isSet(object) ? [...object.values()] : []
    return [
      ...members,
      ...Object.keys(object).map((key) => ownValue(object, key)),
      ...privateFields(object).map(([, value]) => value),
    ]
  }
  if (isNative(textOf(object))) return [boundParts(object as AnyFunction)?.receiver]
  const closures = internalsOf(object as AnyFunction).scopes.filter(({ description }) =>
    /^(Closure|Block)/.test(description),
  )
  return closures.flatMap(valuesIn)
}

/** Neither says which server or scope a listener belongs to, so that is looked for in what the listener holds. */
function finderFor(listener: AnyFunction): (() => Route[]) | null {
  const ofNock = () =>
    internalsOf(listener).scopes.find(({ object }) => 'allInterceptors' in object)?.object.allInterceptors
  if (ofNock()) {
    type Hosts = Record<string, { interceptors: { _key?: string }[] }>
    return () =>
      Object.entries(ofNock() as Hosts).flatMap(([host, { interceptors }]) =>
        interceptors.map(({ _key }) => ({ matches: [`${host} ${_key}`] })),
      )
  }
  const reached = new Set<object>([listener])
  for (const object of reached) {
    const list = findMethod(object, 'currentHandlers')
    if (list) {
      return () =>
        (list.call(object) as Handler[]).map(({ info, resolver, options, isUsed }) => ({
          matches: [String(info?.header), info?.path, options?.once && isUsed],
          resolver,
          wasAsked: isUsed,
        }))
    }
    for (const each of reached.size < MAX_SEARCHED ? heldBy(object) : []) {
      if (isObject(each) && !types.isProxy(each)) reached.add(each)
    }
  }
  return null
}

/** What a `request` listener would answer by; undefined where it is neither MSW's nor nock's. */
export const handlersBehind = (listener: AnyFunction) => getOrMake(finders, listener, () => finderFor(listener))?.()
