// Finds the mocks, spies and stubs that a test has put where any code may use them: on globals, on Node's modules, and
// on the packages that the project imports.
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { types } from 'node:util'
import { attempt } from '../../base/attempt.ts'
import { BoundedMap, getOrMake } from '../../base/maps.ts'
import { readExport } from '../../base/module-exports.ts'
import { type AnyFunction, dataAt, type Globals, isObject, textOf } from '../../base/reflect.ts'
import { isDouble } from '../../key/runtime/mocks.ts'
import { STANDARD_PROPERTIES } from '../../key/walk/members.ts'
import { vitestImports } from '../../libraries/vitest.ts'
import type { WatchContext } from '../context.ts'
import { packageOf } from '../hooks/stack.ts'
import { instancesOf } from './instances.ts'
import { Program, withoutMap } from './program.ts'
import { fileRequired } from './required.ts'

/** An object that a double may be put on, and its name. */
export type Holder = [name: string, object: object]

const GLOBALS = ['Date', 'Intl', 'JSON', 'Math', 'crypto', 'performance', 'process']
const BUILTINS = 'child_process crypto dns dns/promises fs fs/promises http https net os path tls'.split(' ')
const FORWARDS = /^(?:(?:function|get)\b[^{]*\{\s*return|\(\)\s*=>)\s*[\w$.[\]]+;?\s*\}?$/
const PACKAGE_REQUEST = /(?:\brequire\w*\(|\bimport\(|\bfrom )\s*['"]([@\w][^'"\n]*)/g

const isReadable = (value: unknown): value is object =>
  isObject(value) && !types.isProxy(value) && !Array.isArray(value) && !ArrayBuffer.isView(value)

const namesOn = (holder: object) =>
  Object.getOwnPropertyNames(holder).filter((name) => typeof holder !== 'function' || !STANDARD_PROPERTIES.has(name))

/** A namespace throws for an export that is not initialised yet. */
function memberAt(holder: object, name: string): unknown {
  const descriptor = attempt(() => Object.getOwnPropertyDescriptor(holder, name))
  return descriptor?.value ?? descriptor?.get
}

export function ambientHolders(globals: Globals): Holder[] {
  const loaded: string[] = Reflect.get(process, 'moduleLoadList')
  const builtins = BUILTINS.filter((name) => loaded.includes(`NativeModule ${name}`))
  const named = GLOBALS.map((name): Holder => [name, Reflect.get(globals, name)])
  // Node loads the code behind its other globals, such as `Response`, as soon as one is looked at.
  const own = Object.fromEntries([...Object.keys(globals), 'Date'].map((name) => [name, memberAt(globals, name)]))
  return [
    ['globalThis', own],
    ...named.filter(([, object]) => isReadable(object)),
    ...builtins.map((name): Holder => [name, process.getBuiltinModule(name)!]),
  ]
}

/** A compiler writes a getter for an export. One that does more than forward may load a module or warn, and is not run. */
function exportAt(exports: object, name: string): unknown {
  const getter = attempt(() => Object.getOwnPropertyDescriptor(exports, name)?.get)
  const isPlain = !getter || dataAt(exports, Symbol.toStringTag) === 'Module' || FORWARDS.test(textOf(getter))
  return isPlain ? readExport(exports, name) : undefined
}

/** The exports themselves, each object or function among them, and the prototypes of those. */
function findHolders(module: string, exports: object): Holder[] {
  const names = new Map<object, string>()
  const add = (name: string, value: unknown) => isReadable(value) && getOrMake(names, value, () => name)
  // Vitest puts a proxy around a CommonJS package.
  const main = attempt(() => (types.isProxy(exports) ? Reflect.get(exports, 'default') : exportAt(exports, 'default')))
  for (const top of [main, exports].filter(isReadable)) {
    add(module, top)
    for (const name of namesOn(top)) add(`${module}.${name}`, exportAt(top, name))
  }
  for (const [object, name] of names) {
    if (typeof object === 'function') add(`${name}.prototype`, dataAt(object, 'prototype'))
  }
  return [...names].map(([object, name]) => [name, object])
}

const holdersByExports = new WeakMap<object, Holder[]>()

export const holdersIn = (module: string, exports: unknown[]): Holder[] =>
  exports.filter(isObject).flatMap((each) => getOrMake(holdersByExports, each, () => findHolders(module, each)))

const requestsByCode = new BoundedMap<string, string[]>(5000)
const requiredByProgram = new WeakMap<Program, string[]>()

/** The files of the packages that the project's modules require by a literal name. */
function requiredPackages(context: WatchContext): string[] {
  const program = Program.of(context)
  const requestsIn = (code: string) =>
    Array.from(withoutMap(code).matchAll(PACKAGE_REQUEST), ([, name]) => name!).filter((name) => !isBuiltin(name))
  return getOrMake(requiredByProgram, program, () => {
    const files = new Map<string, string>()
    for (const [importer, code] of program.code) {
      for (const name of getOrMake(requestsByCode, code, () => requestsIn(code))) {
        getOrMake(files, `${path.dirname(importer)}\0${name}`, () => fileRequired(name, importer, context))
      }
    }
    return [...new Set(files.values())]
  })
}

/** `isReached` tells the files of the packages that matter. */
export function packageHolders(context: WatchContext, isReached: (file: string) => boolean): Holder[] {
  const files = new Set(
    [...vitestImports(context.globals), ...requiredPackages(context)].filter(isReached).map(path.normalize),
  )
  return [...files].flatMap((file) => {
    const exports = instancesOf(file, context).map((each) => each.exports)
    return holdersIn(packageOf(file)!, [...exports, context.runner?.compiler.exportsBeforeReset?.(file)])
  })
}

/** Each with the first name under which it is found. This loop is what a hit pays for looking. */
export function doublesOn(holders: Holder[]): Map<AnyFunction, string> {
  const doubles = new Map<AnyFunction, string>()
  for (const [name, holder] of holders) {
    for (const key of namesOn(holder)) {
      const member = memberAt(holder, key)
      if (isDouble(member) && !doubles.has(member)) doubles.set(member, `${name}.${key}`)
    }
  }
  return doubles
}
