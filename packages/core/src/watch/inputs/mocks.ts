// Whether a call made a request, and whether MSW or nock answered it.
import { subscribe } from 'node:diagnostics_channel'
import { attempt } from '../../base/attempt.ts'
import { randomId, sha256 } from '../../base/digest.ts'
import type { KeyContext } from '../../key/context.ts'
import { digestValue } from '../../key/fingerprint.ts'
import { handlersBehind, type Interceptor, interceptorsIn, type Route } from '../../libraries/msw.ts'
import { askers, running } from '../hooks/listeners.ts'
import { comparing } from './input.ts'

const CHANNELS = ['undici:request:create', 'http.client.request.start']
const ours = new WeakSet<object>()
let isSubscribed = false

const nameOf = ({ matches }: Route) => sha256(String(matches[0])).slice(0, 8)

/** Undefined where one of the listeners is neither MSW's nor nock's. */
function routesIn(globals: object): Route[] | undefined {
  const all = interceptorsIn(globals)
    .flatMap((interceptor) => interceptor.listeners('request').filter((listener) => !ours.has(listener)))
    .map((listener) => attempt(() => handlersBehind(listener)))
  return all.includes(undefined) ? undefined : all.flatMap((routes) => routes!)
}

function noteRequest(): void {
  for (const asker of askers()) asker.used('mocks')
}

function listenTo(interceptor: Interceptor, globals: object): void {
  if (interceptor.listeners('request').some((listener) => ours.has(listener))) return
  const waiting = new Map<string, (() => void)[]>()
  const onRequest = ({ requestId }: { requestId: string }) => {
    noteRequest()
    if (running.size === 0) return
    // An answer that is an error has no event, so each request is in doubt until it is known to have been let through.
    const doubts = askers().map((asker) => asker.doubt('MSW or nock answered one of its requests'))
    waiting.set(requestId, doubts)
  }
  ours.add(onRequest)
  interceptor.prependListener('request', onRequest)
  interceptor.prependListener('response', ({ requestId, isMockedResponse }) => {
    for (const clear of isMockedResponse ? [] : (waiting.get(requestId) ?? [])) clear()
    waiting.delete(requestId)
    // A handler that was asked let the request through, which another version of it might not.
    for (const route of isMockedResponse || running.size === 0 ? [] : (routesIn(globals) ?? [])) {
      for (const asker of route.wasAsked ? askers() : []) asker.used('mocks', nameOf(route))
    }
  })
}

function hookNetwork(globals: object): void {
  for (const interceptor of interceptorsIn(globals)) listenTo(interceptor, globals)
  if (!isSubscribed) for (const name of CHANNELS) subscribe(name, noteRequest)
  isSubscribed = true
}

/**
 * The handlers that could answer now; with `route`, the code of those on that route. Where they cannot be read, the
 * state is one that no entry has.
 */
function mocksState(context: KeyContext, route: string): string {
  const routes = routesIn(context.globals)
  if (routes?.length === 0) return ''
  const counted = route
    ? routes?.filter((each) => nameOf(each) === route).map(({ resolver }) => resolver)
    : routes?.map(({ matches }) => matches)
  const digest = () => digestValue('handlers', counted, { label: 'MSW', isWatched: true }, context).slice(0, 16)
  return (counted && attempt(digest)) || randomId()
}

export const mocks = comparing({
  kinds: ['mocks'],
  note: ({ surroundings }) => hookNetwork(surroundings.context.globals),
  stateOf: (route, { context }) => mocksState(context, route),
  name: 'the mocks of MSW or nock changed',
})
