// Follows a property path from a captured value, as far as that can be done without running the project's code.

import { types } from 'node:util'
import { attempt } from '../../base/attempt.ts'
import { privateFields } from '../../base/inspector.ts'
import { readExport } from '../../base/module-exports.ts'
import {
  type AnyFunction,
  findMethod,
  findProperty,
  isModule,
  isObject,
  isRealFunction,
  KEY_METHOD,
  ownValue,
  unhooked,
} from '../../base/reflect.ts'
import { summaryOf } from '../../libraries/index.ts'
import { VITE_IMPORT, VITE_META, vitestWorker } from '../../libraries/vitest.ts'
import { surroundingName } from '../runtime/globals.ts'
import { isDouble } from '../runtime/mocks.ts'
import { isEnvironment } from '../runtime/origin.ts'
import type { Read } from '../syntax/facts.ts'
import type { Passed, Via, Walk } from './walk.ts'

/** A read, with the value of its root. */
export interface Start {
  read: Read
  value: unknown
  via: Via
  /** For a read of `this`, the function that makes it. */
  reader?: AnyFunction
  /** The reading function's script. */
  scriptId: string
  /** Tells this read from every other in the key. */
  id: string
  /** Whether the reading function is a library's. */
  byLibrary?: boolean
  /** The object that the root is a property of: the global object, for a global. */
  holder?: object | undefined
  /** For the environment: whether all that the function does with the whole of it is to give it to a child. */
  isHandedOn?(): boolean
}

/** Where following a path ended: at its last step, or at something that decides the rest for itself. */
export interface End {
  value: unknown
  holder: object | undefined
  steps: string[]
  through: Passed[]
  /** How many steps of the path are left. */
  left: number
  /** The accessor that the next step would run. */
  accessor?: PropertyDescriptor
}

export function isImport({ read, value }: Start): boolean {
  return VITE_IMPORT.test(read.root) || (isObject(value) && isModule(value))
}

/** Undefined where the path leads into something that is filled lazily. */
export function follow(start: Start, walk: Walk): End | undefined {
  const { read, via } = start
  const { globals } = walk
  const { omitted, lazyVariables } = walk.bookkeeping
  const isLazy = (holder: object, name: string) => omitted.get(holder)?.get(name) === 'lazy'
  const isFilled = start.holder
    ? isLazy(start.holder, read.root)
    : lazyVariables.size > 0 && lazyVariables.get(`${start.scriptId} ${read.root}`)?.includes(start.value)
  if (isFilled) return undefined
  const end: End = { value: start.value, holder: start.holder, steps: via.steps, through: [], left: read.path.length }
  for (const step of read.path) {
    const { value } = end
    if (!isObject(value)) break
    if (isLazy(value, step)) return undefined
    end.through.push({ object: value, step, steps: end.steps })
    const isFirst = end.left === read.path.length
    const surrounding = surroundingName(value, globals)
    const isExports = isModule(value) || (isFirst && (VITE_IMPORT.test(read.root) || read.root === VITE_META))
    if (!via.isForeign && !isExports && !surrounding) walk.userNames.add(value, end.steps)
    const isEnv = walk.isEnv(value)
    let next: unknown
    if (isExports) next = unhooked(readExport(value, step))
    else if (surrounding || isEnv) next = unhooked(attempt(() => Reflect.get(unhooked(value), step)))
    else {
      const found = step.startsWith('#') ? privateField(value, step) : findProperty(value, step)
      if (found === 'proxy' || findMethod(value, KEY_METHOD) || summaryOf(value, globals)) break
      if (found && !('value' in found) && !isPlatformGetter(found.get, walk)) return { ...end, accessor: found }
      next = found?.get ? attempt(() => found.get!.call(value)) : found?.value
    }
    if (read.root === VITE_META && isFirst && step === 'env') {
      next = vitestWorker(globals)?.metaEnv ?? next
      walk.envs.push(next)
    }

    // Names are the author's: no import alias, no globalThis.
    if (isEnv) end.steps = ['env']
    else if (isFirst && read.root === VITE_META) end.steps = ['import', 'meta']
    else if (surrounding === 'globalThis') end.steps = []
    else if (isFirst && read.root !== 'this' && (isExports || /._\d+$/.test(read.root))) end.steps = []
    end.steps = [...end.steps, step === 'default' && end.steps.length === 0 ? defaultName(read.root, next) : step]
    end.value = next
    end.holder = value
    end.left--
  }
  return end
}

/** The value at another path from the same root; undefined unless that can be followed to its end. */
export function valueAt(start: Start | undefined, path: string[], walk: Walk): unknown {
  const end = start && follow({ ...start, read: { root: start.read.root, path, use: 'value' } }, walk)
  return end?.left === 0 ? end.value : undefined
}

function defaultName(alias: string, value: unknown): string {
  if (!VITE_IMPORT.test(alias)) return alias.replace(/^_|_?\d+$/g, '')
  return (typeof value === 'function' && (ownValue(value, 'name') as string)) || 'default'
}

/** A private method, or a name that two classes in the chain share, leaves the whole object to be counted. */
function privateField(object: object, name: string): PropertyDescriptor | 'proxy' {
  const matches = types.isProxy(object) ? [] : privateFields(object).filter(([each]) => each === name)
  return matches.length === 1 ? { value: matches[0]![1] } : 'proxy'
}

/** `url.hostname`, `map.size`, `document.title`: safe to run, and narrower than the object behind them. */
function isPlatformGetter(get: unknown, walk: Walk): boolean {
  if (isDouble(get) || !isRealFunction(get)) return false
  const { origin } = walk.reader.info(get)
  return origin.kind === 'native' || origin.kind === 'node' || isEnvironment(origin)
}
