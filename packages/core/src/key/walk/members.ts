// The properties that a function has beside its code.
import { types } from 'node:util'
import { fieldsOf, isGetter } from '../../base/fields.ts'
import {
  type AnyFunction,
  dataAt,
  type Field,
  isObject,
  isRealFunction,
  isWrittenIn,
  ownValue,
  unhooked,
} from '../../base/reflect.ts'
import { isDouble } from '../runtime/mocks.ts'
import { givenName } from '../runtime/names.ts'
import { type Facts, SELF } from '../syntax/facts.ts'
import { below, type Visit, type Walk } from './walk.ts'

/** Reading the last two of a function that is not strict walks the stack. */
export const STANDARD_PROPERTIES = new Set(['length', 'name', 'prototype', 'arguments', 'caller'])

export const hasProperties = (fn: AnyFunction) =>
  Reflect.ownKeys(fn).some((key) => !STANDARD_PROPERTIES.has(key as string))

export const valueOrGetter = (field: unknown) => (isGetter(field) ? field.get : field)

/** A static field that its class only writes is bookkeeping. */
export function omitCounters(fn: AnyFunction, { reads }: Facts, walk: Walk): void {
  if (walk.seeksChanges || !reads.some((read) => read.root === SELF)) return
  const ofSelf = reads.filter((read) => read.root === SELF)
  for (const { path } of ofSelf.filter((read) => read.path.length === 1)) {
    if (ofSelf.every((read) => read.path[0] !== path[0] || read.use === 'write')) {
      walk.bookkeeping.omit(fn, path[0]!, 'written')
    }
  }
}

/** What a project's function has beside its text: properties, static fields, patched methods, a parent class. */
export function addMembers(visit: Visit, walk: Walk): void {
  const { fn } = visit
  const prototype = ownValue(fn, 'prototype')
  if (!prototype && !hasProperties(fn)) return
  const { text, scriptId } = walk.reader.info(fn)
  const isClass = text.startsWith('class')
  const isInText = (value: unknown) => {
    const member = valueOrGetter(value)
    if (!isClass || isDouble(member) || !isRealFunction(member)) return false
    return isWrittenIn(fn, member) && walk.reader.info(member).scriptId === scriptId
  }
  const omitted = walk.bookkeeping.omitted.get(fn)
  const parent = isObject(prototype) && !types.isGeneratorFunction(fn) ? walk.infoOf(prototype) : undefined
  // A library keeps its own state on the classes that extend its own.
  const holder = parent?.packages.length ? { ...visit, isBehindLibrary: true } : visit
  const hasPrivateFields = isClass && /static\s+#/.test(text)
  const statics = fieldsOf(fn, { hasPrivateFields, compiledFields: [] }, STANDARD_PROPERTIES)
  const counted = statics.filter(([name, value]) => !omitted?.has(name) && !isInText(value))
  addFields(holder, counted, walk)
  if (!isObject(prototype) || types.isGeneratorFunction(fn)) return
  const methods = fieldsOf(prototype).filter(([name]) => name !== 'constructor')
  // A computed name is not in the text.
  if (isClass) walk.link(JSON.stringify(methods.map(([name]) => name)))
  const patched = methods.filter(([, value]) => !isInText(value))
  addFields(holder, patched, walk)
  if (!parent) return
  const extended = parent.isDirect ? parent.Class : Object.getPrototypeOf(prototype)
  walk.addValue('captured', extended, below(visit, [...visit.steps, 'super']))
}

function addFields(visit: Visit, fields: Field[], walk: Walk): void {
  for (const [name, value] of fields) {
    const via = below(visit, [givenName(visit.fn) ?? visit.label, name], [{ object: visit.fn, step: name }])
    via.isHeld = true
    if (walk.isIgnored(via.steps)) continue
    walk.link(`${visit.id}.${JSON.stringify(name)}${isGetter(value) ? 'get' : ''}`)
    walk.addValue('captured', valueOrGetter(value), via)
  }
}

/** Mocks put on a function that is otherwise not looked into: `vi.spyOn(Pool.prototype, 'query')`. */
export function addMockedMembers(visit: Visit, walk: Walk): void {
  if (hasProperties(visit.fn)) addFields(visit, walk.mocksOn(visit.fn), walk)
  for (let at = ownValue(visit.fn, 'prototype'); isObject(at) && !types.isProxy(at); at = Object.getPrototypeOf(at)) {
    addFields(visit, walk.mocksOn(at), walk)
  }
}

/** `holder` is no proxy. */
export function findMocks(holder: object): Field[] {
  const mocks: Field[] = []
  for (const name of Object.getOwnPropertyNames(holder)) {
    if (name === 'constructor' || (typeof holder === 'function' && STANDARD_PROPERTIES.has(name))) continue
    const member = unhooked(dataAt(holder, name))
    if (isDouble(member)) mocks.push([name, member])
  }
  return mocks
}
