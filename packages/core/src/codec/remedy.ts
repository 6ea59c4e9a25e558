// What to advise for a refused result. The whole result is looked over, so that following the advice ends the refusals,
// and the test then gets all that it got before.

import { types } from 'node:util'
import { getOrMake } from '../base/maps.ts'
import { type AnyFunction, findMethod, isObject, ownValue } from '../base/reflect.ts'
import { requestFieldsOf } from '../libraries/index.ts'
import { postgresResultData } from '../libraries/pg.ts'
import { ERROR_CLASSES, type ReachedTypes, type Types } from './format.ts'
import { builtinName, DEVALUES_OWN, isError, needsCodec, tagOf } from './recognize.ts'

const MAX_SURVEYED = 200_000
const RETURN_DATA = 'Return only the data that the test needs'
const REPLAY = ' If it is what a client got from a server, use cached.replay, which stores no result.'

interface Known {
  types: Types
  reached?: ReachedTypes | undefined
  isOwnClass?(Class: AnyFunction): boolean
  mayReplay?: boolean
}

interface Survey {
  /** The unregistered classes whose instances are inside no other's, each with what is inside them. */
  classes: Map<AnyFunction, { inner: Set<AnyFunction>; needsCodec: boolean }>
  /** Something outside those instances that is not data. */
  hasLooseEnds: boolean
  /** A stream, a connection or a promise. */
  isLive: boolean
  /** What `plain` would drop without a word: a getter, a hidden field, private state. */
  hasHidden: boolean
}

function hasGetters(prototype: object | null): boolean {
  if (!prototype || types.isProxy(prototype) || builtinName(prototype)) return false
  const descriptors = Object.values(Object.getOwnPropertyDescriptors(prototype))
  return descriptors.some(({ get }) => get) || hasGetters(Object.getPrototypeOf(prototype))
}

function isLive(value: object, builtin: string): boolean {
  const isStream = ['pipe', 'getReader', 'emit', Symbol.asyncIterator].some((name) => findMethod(value, name))
  const isData =
    /^(|Object|Array|Map|Set|ArrayBuffer|DataView|\w+Array)$/.test(builtin) ||
    DEVALUES_OWN.test(builtin) ||
    isError(value)
  return isStream || !isData || /Generator$|Iterator$/.test(tagOf(value))
}

function survey(result: unknown, known: Known): Survey {
  const found: Survey = { classes: new Map(), hasLooseEnds: false, isLive: false, hasHidden: false }
  const met = new Set<unknown>()
  const queue: [value: unknown, outer: AnyFunction | undefined][] = [[result, undefined]]
  const cannotCopy = (outer: AnyFunction | undefined) => {
    if (outer) found.classes.get(outer)!.needsCodec = true
    else found.hasLooseEnds = true
  }
  for (const [value, given] of queue) {
    let outer = given
    if (typeof value === 'symbol') found.hasHidden = true
    if (typeof value === 'symbol' || typeof value === 'function') cannotCopy(outer)
    if (typeof value !== 'object' || !value || met.size === met.add(value).size) continue
    const prototype = Object.getPrototypeOf(value)
    const builtin = prototype ? builtinName(prototype) : 'Object'
    const Class = (prototype && ownValue(prototype, 'constructor')) as AnyFunction | undefined
    const type =
      known.types.findLast((each) => each.prototype === prototype) ??
      (builtin ? undefined : known.reached?.typeOf(value))
    const name = Class?.name.replace(/^_/, '') ?? ''
    // Flattened, it would lose what only its codec reaches.
    if (type?.codec && !known.types.includes(type)) found.hasHidden = true
    if (type?.codec || Buffer.isBuffer(value) || /^(Headers|Response|Blob|File|URL|URLSearchParams)$/.test(name)) {
      continue
    }
    const isOfRequest = requestFieldsOf(value)
    found.isLive ||=
      (!isOfRequest && isLive(value, builtin)) || known.reached?.holdsConnection(value) || met.size > MAX_SURVEYED
    if (found.isLive) break
    const data = postgresResultData(value, name) ?? value
    const isInstance = !builtin && !type && data === value && !ERROR_CLASSES.includes(name)
    if (isInstance && Class) {
      outer ??= Class
      const { inner } = getOrMake(found.classes, outer, () => ({ inner: new Set<AnyFunction>(), needsCodec: false }))
      if (Class !== outer) inner.add(Class)
    }
    const hasSymbols = Object.getOwnPropertySymbols(value).length > 0
    const hidesState = isInstance && (needsCodec(value) || Boolean(known.reached?.hidesState(value)))
    if (isInstance ? !Class || hidesState : hasSymbols && !isError(value) && !isOfRequest) cannotCopy(outer)
    if (ArrayBuffer.isView(value)) continue
    const names = Object.getOwnPropertyNames(data).filter((each) => each !== 'length' || !Array.isArray(data))
    const hasHiddenFields = !isError(value) && names.length > Object.keys(data).length
    found.hasHidden ||=
      hasHiddenFields ||
      hidesState ||
      ((isInstance || type !== undefined) && (hasGetters(prototype) || Array.isArray(value)))
    const members = types.isMap(value) ? [...value].flat() : types.isSet(value) ? [...value] : []
    const fields = names.filter((each) => !isOfRequest?.(each)).map((each) => ownValue(data, each))
    for (const member of [...members, ...fields]) {
      if ((isObject(member) && member !== Class && member !== type?.Class) || typeof member === 'symbol') {
        queue.push([member, outer])
      }
    }
  }
  return found
}

/** For a result that only its client can build. */
export const remedyOfClients = ({ mayReplay }: Known) =>
  mayReplay
    ? 'Use cached.replay, which builds it from the recorded answer, or return only the data that the test needs.'
    : `${RETURN_DATA}.`

export function remedyFor(result: unknown, known: Known): string {
  const { classes, hasLooseEnds, isLive, hasHidden } = survey(result, known)
  const isClients = [...classes.keys()].some((Class) => !known.isOwnClass?.(Class))
  const replay = known.mayReplay ? REPLAY : ''
  if (isLive) return `${RETURN_DATA}.${replay}`
  // A library may not export the classes inside its own, so a codec has to stand for them.
  const calls = [...classes].flatMap(([Class, { inner, needsCodec }]) =>
    needsCodec || ![...inner].every((each) => known.isOwnClass?.(each))
      ? [`registerType(${Class.name}, { encode, decode })`]
      : [Class, ...inner].map(({ name }) => `registerType(${name})`),
  )
  const distinct = [...new Set(calls)]
  const canRegister = !hasLooseEnds && distinct.length > 0 && [...classes.keys()].every(({ name }) => name)
  const register = `Register the ${distinct.length > 1 ? 'classes' : 'class'} with ${distinct.join(' and ')}`
  const first = canRegister ? register : RETURN_DATA
  return `${first}${hasHidden ? '' : ', or pass { plain: true } to store it as plain data'}.${isClients ? replay : ''}`
}
