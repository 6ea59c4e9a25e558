import { types } from 'node:util'
import { privateFields } from './inspector.ts'
import { readExport } from './module-exports.ts'
import { type Field, isModule, unhooked } from './reflect.ts'

export interface HiddenFields {
  hasPrivateFields: boolean
  /** Compiled #private fields: WeakMaps keyed by instance. */
  compiledFields: [string, WeakMap<object, unknown>][]
}

/** A field's name without the marks of being private. */
export const bareName = (name: string) => name.replace(/^(@@k?|[#_]+)/, '')

/** An accessor in a field's place. It counts by its code, and is not run. */
class Getter {
  readonly get: unknown

  constructor(get: unknown) {
    this.get = get
  }
}

// `instanceof` would run a proxy's trap.
export const isGetter = (value: unknown): value is Getter =>
  typeof value === 'object' && !types.isProxy(value) && value instanceof Getter

/** Every own property and private field. */
export function fieldsOf(object: object, info?: HiddenFields, without?: ReadonlySet<PropertyKey>): Field[] {
  const fields: Field[] = []
  const forwards = isModule(object)
  for (const key of Reflect.ownKeys(object)) {
    if (without?.has(key)) continue
    const name = typeof key === 'string' ? key : `@@${key.description}`
    // Jest and async_hooks leave marks of their own on objects.
    if (name[0] === '@' && /^@@(\$\$jest|async_id|trigger_async_id|kResourceStore)/.test(name)) continue
    const descriptor = forwards ? { value: readExport(object, key) } : Object.getOwnPropertyDescriptor(object, key)!
    fields.push([name, 'value' in descriptor ? unhooked(descriptor.value) : new Getter(descriptor.get)])
  }
  if (info?.hasPrivateFields) fields.push(...privateFields(object))
  for (const [name, map] of info?.compiledFields ?? []) if (map.has(object)) fields.push([name, map.get(object)])
  return fields
}
