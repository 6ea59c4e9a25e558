// JavaScript's and Node's own functions count by their public name, so that a key holds across Node versions.

import { isBuiltin } from 'node:module'
import { attempt } from '../../base/attempt.ts'
import { getOrMake } from '../../base/maps.ts'
import { type AnyFunction, type Globals, isObject, nameOf, ownValue, unhooked } from '../../base/reflect.ts'
import { load } from '../../base/system.ts'
import { isDouble } from './mocks.ts'
import type { Origin } from './origin.ts'

const HOLDERS = `Object Array String Number BigInt Symbol Date RegExp Promise Map Set Math JSON Reflect Function Intl
  Boolean ArrayBuffer Uint8Array Error`.split(/\s+/)
const SUBMODULES = ['promises', 'posix', 'win32', 'types', 'strict', 'Buffer']

const names = new WeakMap<AnyFunction, string | undefined>()

/** Such as `JSON.parse` or `fs.promises.readFile`; '' for a function that is not found under its own name. */
export const publicName = (fn: AnyFunction, origin: Origin, globals: Globals): string =>
  getOrMake(names, fn, () => findName(fn, origin, globals)) ?? ''

/** Undefined where a spy may have its place for now, so that it is looked for again. */
function findName(fn: AnyFunction, origin: Origin, globals: Globals): string | undefined {
  const name = nameOf(fn)
  let isSpied = false
  for (const [prefix, holder] of holders(origin, globals)) {
    const member = isObject(holder) && unhooked(attempt(() => Reflect.get(holder, name)))
    if (member === fn) return prefix + name
    isSpied ||= isDouble(member)
  }
  // Yarn's replacements for those of node:fs have no names.
  for (const [prefix, holder] of process.versions.pnp && origin.kind === 'node' ? holders(origin, globals) : []) {
    const key = prefix && Object.keys(Object(holder)).find((each) => ownValue(holder as object, each) === fn)
    if (key) return prefix + key
  }
  return isSpied ? undefined : ''
}

function* holders(origin: Origin, globals: Globals): Generator<[string, unknown]> {
  for (const realm of [globals, globalThis]) {
    yield ['', realm]
    for (const name of origin.kind === 'native' ? HOLDERS : []) {
      const holder = Reflect.get(realm, name)
      yield [`${name}.`, holder]
      yield [`${name}.prototype.`, isObject(holder) && ownValue(holder, 'prototype')]
    }
  }
  if (origin.kind !== 'node') return
  const id = /^node:(?:internal\/)?(\w+)/.exec(origin.url)?.[1] ?? ''
  for (const module of [id, `${id}/promises`].filter((each) => isBuiltin(each))) {
    const exports = load(`node:${module}`)
    yield [`${module}.`, exports]
    for (const name of SUBMODULES) yield [`${module}.${name}.`, exports[name]]
  }
}
