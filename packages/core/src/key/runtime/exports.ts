import { attempt } from '../../base/attempt.ts'
import type { AnyFunction } from '../../base/reflect.ts'
import { findProperty, isObject, textOf } from '../../base/reflect.ts'
import { capturedIn, internalsOf } from './inspector.ts'

const COUNTED_GETTER = /\bcov_\w+\(\)[^]*\breturn ([\w$]+)(?:\.([\w$]+)|\[([\w$]+)\])?;?\s*\}$/

/** One export of a module; undefined where it is not initialised yet. */
export function readExport(module: object, name: PropertyKey): unknown {
  const found = attempt(() => findProperty(module, name))
  const getter = typeof found === 'object' ? (found.get as AnyFunction | undefined) : undefined
  // Jest instruments the getters that SWC writes for exports, and running one would count as coverage.
  const [, variable, property, computed] = (getter && COUNTED_GETTER.exec(textOf(getter))) || []
  if (variable === undefined) return attempt(() => Reflect.get(module, name))
  const { scopes } = internalsOf(getter!)
  const captured = (each: string) => capturedIn(scopes, each)
  const [value, key] = [captured(variable), property ?? (computed && String(captured(computed)))]
  return key && isObject(value) ? readExport(value, key) : value
}
