// Proves which installed file a script is, without the debugger: the file's exports include a function of that script.
import path from 'node:path'
import { types } from 'node:util'
import { attempt } from '../../base/attempt.ts'
import { internalsOf } from '../../base/inspector.ts'
import { type AnyFunction, isObject, isRealFunction, unhooked } from '../../base/reflect.ts'
import { load } from '../../base/system.ts'
import { vitestImports } from '../../libraries/vitest.ts'
import type { KeyContext } from '../context.ts'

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

/** A bundler's export is a getter, which is itself a function of the file. */
function membersOf(holder: unknown): unknown[] {
  if (!isObject(holder) || types.isProxy(holder) || Array.isArray(holder) || ArrayBuffer.isView(holder)) return []
  return Object.getOwnPropertyNames(holder).map((name) => {
    const isStandard = typeof holder === 'function' && (name === 'arguments' || name === 'caller')
    const found = isStandard ? undefined : attempt(() => Object.getOwnPropertyDescriptor(holder, name))
    return found?.get ?? unhooked(found?.value)
  })
}

/** `fn` is a function of the script. */
export function isScriptOf(file: string, fn: AnyFunction, scriptId: string, context: KeyContext): boolean {
  const exports = attempt(() => exportsOf(file, context))
  const members = [exports, ...membersOf(exports)]
  const isOfScript = (values: unknown[]) => {
    if (values.includes(fn)) return true
    const functions = values.filter(isRealFunction)
    // A bundle's index lists what it re-exports at one end or the other.
    const tried =
      functions.length > 2 * MAX_TRIED ? [...functions.slice(0, MAX_TRIED), ...functions.slice(-MAX_TRIED)] : functions
    return tried.some((each) => internalsOf(each).scriptId === scriptId)
  }
  // A file may export only objects, with its functions as their members.
  return isOfScript(members) || isOfScript(members.slice(1, MAX_TRIED).flatMap(membersOf))
}
