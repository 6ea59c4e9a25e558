import { attempt } from './attempt.ts'
import { capturedIn, internalsOf } from './inspector.ts'
import type { AnyFunction } from './reflect.ts'
import { findProperty, isObject, textOf } from './reflect.ts'

const RETURN = /\breturn ([\w$]+)(?:\.([\w$]+)|\[([\w$]+)\])?;?\s*\}$/.source
const INSTRUMENTED = /\bcov_\w+\(\)[^]*/.source
const ONLY_RETURNS = /^(?:function|get)\b[^{]*\{\s*/.source
let countedGetter = new RegExp(INSTRUMENTED + RETURN)

/** V8 counts every function, with no sign of that in its text. */
export function takeEveryGetterAsCounted(): void {
  countedGetter = new RegExp(`(?:${INSTRUMENTED}|${ONLY_RETURNS})${RETURN}`)
}

/** One export of a module; undefined where it is not initialised yet. */
export function readExport(module: object, name: PropertyKey): unknown {
  const found = attempt(() => findProperty(module, name))
  const getter = typeof found === 'object' ? (found.get as AnyFunction | undefined) : undefined
  // Running one of the getters that compilers write for exports would count as coverage.
  const [, variable, property, computed] = (getter && countedGetter.exec(textOf(getter))) || []
  if (variable === undefined) return attempt(() => Reflect.get(module, name))
  const { scopes } = internalsOf(getter!)
  const captured = (each: string) => capturedIn(scopes, each)
  const [value, key] = [captured(variable), property ?? (computed && String(captured(computed)))]
  return key && isObject(value) ? readExport(value, key) : value
}
