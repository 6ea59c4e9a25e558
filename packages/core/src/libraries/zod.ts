import { fieldsOf } from '../base/fields.ts'
import { type Field, type Globals, isObject, ownValue } from '../base/reflect.ts'
import type { LibraryRules } from './library.ts'

/** A description goes to a registry. Zod Mini's schemas have no `meta`, and share theirs through the global object. */
function metadataOf(schema: object, globals: Globals): object | undefined {
  const { meta } = schema as { meta?(): object | undefined }
  const registry: { get(schema: object): object | undefined } | undefined = Reflect.get(globals, '__zod_globalRegistry')
  return registry?.get(schema) ?? (typeof meta === 'function' ? meta.call(schema) : undefined)
}

/** A Zod 4 schema is its definition. The rest of it is dozens of closures, some compiled on first use. */
function summarize(object: object, globals: Globals): Field[] | undefined {
  const internals = ownValue(object, '_zod')
  const definition = isObject(internals) && ownValue(internals, 'def')
  if (!isObject(internals) || !isObject(definition)) return undefined
  // `shape` starts as a getter that copies the fields, and becomes that copy.
  const fields = fieldsOf(definition)
    .filter(([name]) => !name.startsWith('_cached'))
    .map(([name, value]): Field => [name, name === 'shape' ? Reflect.get(definition, name) : value])
  const metadata = metadataOf(object, globals)
  if (metadata) fields.push(['[[Metadata]]', metadata])
  // A refinement keeps its function here.
  return ownValue(definition, 'check') === 'custom' && !('fn' in definition)
    ? [...fields, ['run', ownValue(internals, 'check')]]
    : fields
}

export const zod: LibraryRules = { packages: /^zod$/, workingFields: /^cached$/, countsByClosures: true, summarize }
