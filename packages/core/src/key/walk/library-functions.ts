// The state that a library keeps on a function's own properties: an axios instance's defaults, a model's table.

import { types } from 'node:util'
import { fieldsOf, isGetter } from '../../base/fields.ts'
import { valuesIn } from '../../base/inspector.ts'
import { getOrMake } from '../../base/maps.ts'
import {
  type AnyFunction,
  type Field,
  isObject,
  isRealFunction,
  isWrittenIn,
  nameOf,
  ownValue,
} from '../../base/reflect.ts'
import { rulesFor } from '../../libraries/index.ts'
import type { LibraryRules } from '../../libraries/library.ts'
import { isDouble } from '../runtime/mocks.ts'
import { isEnvironment, type Library, packageFolder } from '../runtime/origin.ts'
import { weakCollectionsNear } from '../runtime/weak-collections.ts'
import { hasProperties, STANDARD_PROPERTIES, valueOrGetter } from './members.ts'
import { along, below, type Via, type Visit, type Walk } from './walk.ts'

export function rulesOf(fn: unknown, walk: Walk): LibraryRules | undefined {
  const origin = isRealFunction(fn) ? walk.reader.info(fn).origin : undefined
  return origin?.kind === 'library' ? rulesFor(origin.name) : undefined
}

export function addVersion(library: Library, walk: Walk): void {
  walk.add('library', library.name, library.version)
  if (!isEnvironment(library)) walk.bookkeeping.packages.add(packageFolder(library))
}

/** Has the walk look every object up in the WeakMaps that a library's function can reach. */
export function addWeakCollections(fn: AnyFunction, walk: Walk): void {
  if (!rulesOf(fn, walk)?.countsByClosures) walk.weakState.add(weakCollectionsNear(fn, () => walk.reader.scopes(fn)))
}

function propertiesOf(fn: AnyFunction, walk: Walk): Field[] {
  if (!hasProperties(fn)) return []
  const working = rulesOf(fn, walk)?.workingStatics
  return fieldsOf(fn, undefined, STANDARD_PROPERTIES).filter(([name]) => !working?.test(name))
}

/** Not what the package's version already stands for. Mocks are added apart. */
function isState(value: unknown, walk: Walk): boolean {
  const member = valueOrGetter(value)
  if (!isRealFunction(member)) return member !== undefined
  return !isDouble(member) && walk.isProjectFunction(member)
}

function addFields(fields: Field[], via: Via, walk: Walk): void {
  if (fields.length === 0) return
  const named = fields.map(([name, value]) => (isGetter(value) ? [`get ${name}`, value.get] : [name, value]))
  walk.later(() => walk.addValue('captured', Object.fromEntries(named), via))
}

const sharedPrototypes = new WeakMap<AnyFunction, WeakMap<object, boolean>>()

/** What a factory put on the prototype of a constructor that it made. One that the module shares is the module's state. */
function prototypeState(fn: AnyFunction, walk: Walk): Field[] {
  const prototype = ownValue(fn, 'prototype')
  if (!isObject(prototype) || types.isProxy(prototype)) return []
  const isClosure = (value: unknown) => {
    const member = valueOrGetter(value) as AnyFunction
    if (typeof member !== 'function' || isDouble(member) || isWrittenIn(fn, member)) return false
    return walk.reader.info(member).origin.kind === 'library' && walk.reader.madeFrom(member) > 0
  }
  const members = fieldsOf(prototype).filter(([name]) => name !== 'constructor')
  walk.reader.learnAll(members.map(([, value]) => valueOrGetter(value)))
  const state = members.filter(([, value]) => isState(value, walk) || isClosure(value))
  const ofModule = () => walk.reader.scopes(fn).slice(walk.reader.madeFrom(fn), -1)
  const isShared = () => ofModule().some((scope) => valuesIn(scope).includes(prototype))
  if (state.length === 0) return []
  const sharing = getOrMake(sharedPrototypes, fn, () => new WeakMap())
  return getOrMake(sharing, prototype, isShared) ? [] : state
}

/** `isNamed`: the project's code has the function in hand. */
export function addOwnState(visit: Visit, isNamed: boolean, walk: Walk): void {
  const { fn } = visit
  const via = below(visit, visit.steps, [{ object: fn, step: '' }])
  const isClosure = walk.reader.madeFrom(fn) > 0
  if (isClosure) addFields(propertiesOf(fn, walk), via, walk)
  if (visit.inMock || rulesOf(fn, walk)?.countsByClosures) return
  const [prototype, properties] = [ownValue(fn, 'prototype'), isClosure ? [] : propertiesOf(fn, walk)]
  const hasMore = properties.length > 0 || (prototype && Reflect.ownKeys(Object(prototype)).length > 1)
  if (!hasMore) return
  const state = () => properties.filter(([, value]) => isState(value, walk))
  if (!walk.reader.isTopLevel(fn)) {
    if (walk.isNew(fn, 'state')) addFields(state(), via, walk)
    addFields(prototypeState(fn, walk), along(via, [...via.steps, 'prototype'], via.through), walk)
  } else if (isNamed) {
    // The rest of what a module's function holds is the module's own state, like its variables.
    const { text } = walk.reader.info(fn)
    const named = state().filter(([name]) => text.includes(`${nameOf(fn)}.${name}`))
    addFields(named, via, walk)
  }
}

/** For a static method that uses `this`: the state of the class that it is called on, and of its parents. */
export function addInheritedState(Class: AnyFunction, via: Via, walk: Walk): void {
  for (let at = Class; isRealFunction(at); at = Object.getPrototypeOf(at)) {
    if (isDouble(at) || walk.reader.info(at).origin.kind !== 'library' || walk.reader.madeFrom(at) > 0) continue
    if (rulesOf(at, walk)?.countsByClosures) return
    const state = walk.isNew(at, 'state') ? propertiesOf(at, walk).filter(([, value]) => isState(value, walk)) : []
    addFields(state, { ...via, inLibrary: true, through: [{ object: at, step: '' }] }, walk)
  }
}
