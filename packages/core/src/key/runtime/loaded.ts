// Proves which installed file a script is, without the debugger: the file's exports include a function of that script.
import path from 'node:path'
import { types } from 'node:util'
import { attempt } from '../../base/attempt.ts'
import type { AnyFunction } from '../../base/reflect.ts'
import { isObject, ownValue } from '../../base/reflect.ts'
import { load } from '../../base/system.ts'
import { vitestImports } from '../../libraries/vitest.ts'
import type { KeyContext } from '../context.ts'
import { internalsOf } from './inspector.ts'

const MAX_TRIED = 12

/** Never loads a package: a module that no registry lists is asked for only where its package is known to be loaded. */
function exportsOf(file: string, context: KeyContext): unknown {
  const { globals } = context
  const module = context.requireCache()[file]
  if (module || globals !== globalThis) return module?.exports
  const folder = /^.*node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+[/\\]/.exec(file)?.[0].replaceAll(path.sep, '/')
  // Node has no list of ES modules, but requiring one that is loaded gives its namespace.
  return folder && vitestImports(globals).some((id) => id.includes(folder)) ? load(file) : undefined
}

export function isScriptOf(file: string, scriptId: string, context: KeyContext): boolean {
  const exports = attempt(() => exportsOf(file, context))
  if (!isObject(exports) || types.isProxy(exports)) return false
  const members = [
    exports,
    ...Object.getOwnPropertyNames(exports).map((name) => attempt(() => ownValue(exports, name))),
  ]
  const functions = members.filter((each) => typeof each === 'function' && !types.isProxy(each)) as AnyFunction[]
  // A bundle's index lists what it re-exports at one end or the other.
  const tried =
    functions.length > 2 * MAX_TRIED ? [...functions.slice(0, MAX_TRIED), ...functions.slice(-MAX_TRIED)] : functions
  return tried.some((fn) => internalsOf(fn).scriptId === scriptId)
}
