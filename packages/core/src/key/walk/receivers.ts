// How much of an object counts when a function is called on it.

import { types } from 'node:util'
import { type AnyFunction, findMethod, isModule, isObject, nameOf, ownValue } from '../../base/reflect.ts'
import { JEST_MOCK } from '../../libraries/jest.ts'
import { ownFunctions } from '../context.ts'
import { surroundingName } from '../runtime/globals.ts'
import { behaviourOf, isMock } from '../runtime/mocks.ts'
import { isDom, isEnvironment } from '../runtime/origin.ts'
import type { Read } from '../syntax/facts.ts'
import { isHandle } from './handles.ts'
import { addInheritedState } from './library-functions.ts'
import type { Start } from './paths.ts'
import { unwrap } from './unwrap.ts'
import { along, type Via, type Visit, type Walk } from './walk.ts'

/** For `holder.method()`: what a project's method reads of `holder`. For anyone else's, all of it is added instead. */
export function readsOnReceiver(method: AnyFunction, holder: object, reached: Via, walk: Walk): Start[] {
  const property = reached.steps.at(-1)!
  if (surroundingName(holder, walk.globals) === 'globalThis' || !walk.isNew(method, holder)) return []
  const { steps, through } = reached
  const via = along(reached, steps.length > 1 ? steps.slice(0, -1) : steps, through?.slice(0, -1))
  const whole = (inLibrary = via.inLibrary) => {
    const toHolder = along(via, via.steps, via.through)
    toHolder.inLibrary = inLibrary
    walk.later(() => walk.addValue('captured', holder, toHolder))
    return []
  }
  if (types.isProxy(method)) return whole()
  if (ownFunctions.has(method)) {
    const { fn } = (ownFunctions.get(method) ?? {}) as { fn?: AnyFunction }
    return fn ? readsOnReceiver(fn, holder, reached, walk) : []
  }
  if (isMock(method)) {
    const { implementation } = behaviourOf(method, walk.reader)
    // An automocked instance falls back on the mock of its class.
    if (!implementation) return walk.infoOf(holder) ? whole() : []
    return readsOnReceiver(implementation, holder, reached, walk)
  }

  const fn = unwrap(method, walk)
  const { origin, text } = walk.reader.info(fn)
  if (origin.kind === 'native' || origin.kind === 'node') {
    // `Math.max` and `fs.readFile` are their holder's own; a method that works on its receiver is inherited.
    const isStatic = nameOf(fn).startsWith('bound ') || isModule(holder) || ownValue(holder, property) === method
    return isStatic ? [] : whole()
  }
  if (origin.kind === 'library') {
    if (isDom(origin)) return whole()
    const usesReceiver = !isEnvironment(origin) || origin.name === JEST_MOCK
    if (!usesReceiver || !/\b(this|super)\b/.test(text) || isModule(holder) || types.isProxy(holder)) return []
    if (typeof holder === 'function') addInheritedState(holder as AnyFunction, via, walk)
    return whole(true)
  }

  const facts = walk.factsOf(fn)
  if (facts.blind.includes('super')) return whole()
  if (!facts.reads.some((read) => read.root === 'this')) return []
  // An arrow has no receiver. Its `this` is looked for when it is visited.
  if (facts.kind === 'arrow') return walk.isIgnored(['this']) ? whole() : []
  if (isHandle(holder, walk.infoOf(holder))) return whole()
  return readsOfThis(fn, holder, { ...via, from: walk.refer(method, via) }, walk)
}

/** What `fn`, which `via.from` stands for, reads of `self`. */
export function readsOfThis(fn: AnyFunction, self: object, via: Via & { from: Visit }, walk: Walk): Start[] {
  const { scriptId } = walk.reader.info(fn)
  const reads = walk.factsOf(fn).reads.filter((read) => read.root === 'this')
  const id = walk.newId()
  walk.link(`${id} of f${via.from.id}`)
  return reads.map((read, i) => ({ read, value: self, via, reader: fn, scriptId, id: `${id}r${i}` }))
}

/** For a bound function or a memoized method: all of the receiver, less what the method only keeps count of in it. */
export function addWholeReceiver(method: AnyFunction, receiver: unknown, via: Via, walk: Walk): void {
  if (isObject(receiver) && surroundingName(receiver, walk.globals) === 'globalThis') return walk.link('global')
  if (isObject(receiver) && !types.isProxy(receiver) && !walk.seeksChanges) {
    const reads = readsOfReceiver(method, receiver, walk, new Set())
    const isCounted = (name: string) =>
      reads?.some((read) => read.path[0] === name && read.use !== 'write' && !appendsToList(read, receiver))
    for (const { path } of reads ?? []) if (!isCounted(path[0]!)) walk.bookkeeping.omit(receiver, path[0]!, 'written')
  }
  walk.later(() => walk.addValue(walk.seeksChanges ? 'written' : 'captured', receiver, via))
}

function appendsToList({ use, path }: Read, receiver: object): boolean {
  return use === 'append' && path.length === 2 && Array.isArray(ownValue(receiver, path[0]!))
}

/** All that a method and the methods it calls do with `this`; undefined where that cannot be told. */
function readsOfReceiver(
  method: AnyFunction,
  receiver: object,
  walk: Walk,
  seen: Set<AnyFunction>,
): Read[] | undefined {
  if (seen.size === seen.add(method).size) return []
  if (isMock(method) || !walk.isProjectFunction(method)) return undefined
  const facts = walk.factsOf(unwrap(method, walk))
  if (facts.blind.includes('super')) return undefined
  const all: Read[] = []
  for (const read of facts.reads.filter((each) => each.root === 'this')) {
    const [name] = read.path
    const isField = name !== undefined && (Object.hasOwn(receiver, name) || read.use === 'write') && read.use !== 'call'
    const called =
      name !== undefined && read.use === 'call' && read.path.length === 1 ? findMethod(receiver, name) : undefined
    const more =
      isField || (read.path.length > 1 && Object.hasOwn(receiver, name!))
        ? [read]
        : called && readsOfReceiver(called, receiver, walk, seen)
    if (!more) return undefined
    all.push(...more)
  }
  return all
}
