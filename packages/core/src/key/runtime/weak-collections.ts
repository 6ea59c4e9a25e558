// Finds the WeakMaps in which a package may keep the state of its objects. None can be listed, so each is found by
// the variables around the package's functions, and is then asked about every object of a key.
import { types } from 'node:util'
import { boundParts, internalsOf, type Scope, variablesIn } from '../../base/inspector.ts'
import { getOrMake } from '../../base/maps.ts'
import { readExport } from '../../base/module-exports.ts'
import { type AnyFunction, isModule, isNative, isObject, ownValue, textOf } from '../../base/reflect.ts'
import { hasBuiltinPrototype } from '../../codec/recognize.ts'

export type WeakCollection = WeakMap<object, unknown> | WeakSet<object>

const MAX_MEMBERS = 500
const MAX_ACCESSOR_LENGTH = 600

const byFunction = new WeakMap<object, WeakCollection[]>()
const byNeighbour = new WeakMap<object, WeakCollection[]>()

/** Node's own are of a class of its own, and differ between its versions. */
const isCollection = (value: unknown): value is WeakCollection =>
  (types.isWeakMap(value) && hasBuiltinPrototype(value, 'WeakMap')) ||
  (types.isWeakSet(value) && hasBuiltinPrototype(value, 'WeakSet'))

/** The WeakSet by which compiled private methods know their instances. It holds every one. */
const BRAND = /^_.*_(instances|brand)$/

/** The objects that variables hold. A bundle's scope has thousands. */
function variablesOf(scopes: Scope[]): object[] {
  const objects = []
  for (const scope of scopes) {
    for (const [name, value] of scope.description === 'Global' ? [] : variablesIn(scope)) {
      if (isObject(value) && !(name[0] === '_' && BRAND.test(name) && types.isWeakSet(value))) objects.push(value)
    }
  }
  return objects
}

/** Another file's `getSlots(object)`, or a bound `slots.get`. */
function behindAccessor(fn: AnyFunction): WeakCollection[] {
  const text = textOf(fn)
  if (isNative(text)) {
    return /^bound (get|set|has)$/.test(String(ownValue(fn, 'name')))
      ? [boundParts(fn)?.receiver].filter(isCollection)
      : []
  }
  const isAccessor = text.length < MAX_ACCESSOR_LENGTH && /(?<!\bthis\.[\w$#]+)\.(get|set)\(/.test(text)
  return isAccessor ? variablesOf(internalsOf(fn).scopes).filter(isCollection) : []
}

function heldBy(value: unknown, isVariable: boolean): WeakCollection[] {
  if (!isObject(value) || types.isProxy(value)) return []
  if (typeof value === 'function') return getOrMake(byNeighbour, value, () => behindAccessor(value as AnyFunction))
  if (isCollection(value)) return [value]
  if (!isVariable || Array.isArray(value) || ArrayBuffer.isView(value)) return []
  // Another file's exports, or a registry.
  return getOrMake(byNeighbour, value, () => {
    const names = Object.keys(value)
    const read = isModule(value) ? readExport : ownValue
    return names.length > MAX_MEMBERS ? [] : names.flatMap((name) => heldBy(read(value, name), false))
  })
}

export function weakCollectionsNear(fn: AnyFunction, scopes: () => Scope[]): WeakCollection[] {
  return getOrMake(byFunction, fn, () => [...new Set(variablesOf(scopes()).flatMap((value) => heldBy(value, true)))])
}
