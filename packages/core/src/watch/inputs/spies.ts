// The mocks that code which is not read may use: a library's, or that of a module which the call imports as it runs.
// One observation lists those that were there. Each that may have been used has another, with what it does.
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { readText } from '../../base/disk.ts'
import { getOrMake, groupBy } from '../../base/maps.ts'
import { asOwnAccess } from '../../base/own-access.ts'
import type { AnyFunction } from '../../base/reflect.ts'
import type { ModuleMock } from '../../key/context.ts'
import { packageNameIn } from '../../key/runtime/origin.ts'
import { vitestWorker } from '../../libraries/vitest.ts'
import type { Change } from '../files/paths.ts'
import { packageOf } from '../hooks/stack.ts'
import { ambientHolders, doublesOn, holdersIn, packageHolders } from '../modules/doubles.ts'
import { withImports } from '../modules/loaded.ts'
import { reachedPackages } from '../packages/dependencies.ts'
import type { Surroundings } from '../surroundings.ts'
import { readValues, UNREADABLE } from '../values.ts'
import type { Input } from './input.ts'

const SUBJECT = 'the mocks'
const MODULE = 'module '

/** By name. */
interface Found {
  functions: Map<string, [AnyFunction, string][]>
  modules: Map<string, ModuleMock[]>
}

const folderOf = (file: string) =>
  /^.*node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/.exec(file)?.[0].replaceAll('/', path.sep) ?? ''

/** Those of what the packages in these folders may load. With an import by a computed name, all that were asked for. */
function moduleMocksFor({ walk, context }: Surroundings, folders: Set<string>): ModuleMock[] {
  const compiler = context.runner?.compiler
  const mocks = compiler?.mocks() ?? []
  if (mocks.length === 0) return mocks
  const names = new Set([...folders].map(packageOf))
  // Vitest leaves a package to Node, and so out of reach of its mocks, unless it is told to inline that package.
  const areInReach = vitestWorker(context.globals)
    ? [...compiler!.loaded()].some(([id]) => folders.has(folderOf(id)))
    : folders.size > 0
  return mocks.filter(
    ({ name, isUnasked }) =>
      (walk.bookkeeping.importsAny && !isUnasked) ||
      (areInReach && (isBuiltin(name) || names.has(packageNameIn(name)))),
  )
}

function find(surroundings: Surroundings): Found {
  const { walk, context, places } = surroundings
  const { folders } = reachedPackages(walk.bookkeeping.packages, context)
  const mocks = moduleMocksFor(surroundings, folders)
  const nameOf = ({ name }: ModuleMock) => (path.isAbsolute(name) ? places.spell(name) : name)
  const doubles = doublesOn([
    ...ambientHolders(context.globals),
    ...(folders.size > 0 ? packageHolders(context, (file) => folders.has(folderOf(file))) : []),
    ...mocks.flatMap((mock) => holdersIn(nameOf(mock), mock.made ?? [])),
  ])
  for (const { fn } of doubles.size > 0 ? walk.visits() : []) doubles.delete(fn)
  return {
    functions: groupBy(doubles, ([, name]) => name),
    modules: groupBy(mocks, (mock) => MODULE + nameOf(mock)),
  }
}

const namesIn = ({ functions, modules }: Found) => [...modules.keys(), ...functions.keys()].sort()

/** '' where there is no mock of that name. */
function stateOf(name: string, found: Found, surroundings: Surroundings): string {
  const { root } = surroundings.context
  const textOf = (file: string) => readText(file)?.replaceAll('\r\n', '\n')
  const makers = ({ given, standIn }: ModuleMock) =>
    given?.() ?? (standIn && [...withImports([standIn], root)].map(textOf))
  const values = found.functions.get(name)?.map(([fn]) => fn) ?? found.modules.get(name)?.map(makers)
  return values ? readValues([['mock', values]], surroundings).digest : ''
}

/** Differs after each call of it, also where its record was cleared between. */
function useOf(double: AnyFunction): unknown[] {
  const calls: unknown[] | undefined = Reflect.get(double, 'mock')?.calls
  return calls ? [calls.length, calls.at(-1)] : [Reflect.get(double, 'callCount')]
}

/** A check is made for each of a call's variants. */
const known = new WeakMap<Surroundings, Found>()

export const spies: Input = {
  kinds: ['spies'],
  note(watcher) {
    const { surroundings } = watcher
    const { packages, importsInside } = surroundings.walk.bookkeeping
    if (packages.size === 0 && !importsInside) return
    const found = asOwnAccess(() => find(surroundings))
    const states = new Map(namesIn(found).map((name) => [name, asOwnAccess(() => stateOf(name, found, surroundings))]))
    const keep = (name: string) => watcher.keep(['spies', name, states.get(name)!])
    watcher.keep(['spies', '', [...states.keys()].join('\n')])
    for (const name of found.modules.keys()) keep(name)
    const uses = [...found.functions.values()].flat().map(([fn, name]) => ({ fn, name, before: useOf(fn) }))
    return {
      stop() {
        for (const { fn, name, before } of uses) if (useOf(fn).some((each, i) => each !== before[i])) keep(name)
      },
    }
  },
  check(observations, surroundings) {
    const found = getOrMake(known, surroundings, () => find(surroundings))
    const change = (text: string, isDoubt: boolean): Change => ({ subject: SUBJECT, text, isDoubt })
    return observations.flatMap(([, name, before]) => {
      if (!name) {
        const earlier = new Set(before.split('\n'))
        return namesIn(found).flatMap((each) => (earlier.has(each) ? [] : change(`${each} is mocked now`, true)))
      }
      const now = stateOf(name, found, surroundings)
      if (now === UNREADABLE) return change(`the mock of ${name} cannot be read, or has a mock…Once queued`, true)
      if (now === before) return []
      if (now) return change(`the mock of ${name} changed`, name.startsWith(MODULE))
      // A module's mock is made when it is first loaded, and the call that loaded it may now have hit.
      const isOfModule = [...found.modules.keys()].some((each) => `${MODULE}${name}`.startsWith(`${each}.`))
      return change(`${name} is no longer mocked`, isOfModule || name.startsWith(MODULE))
    })
  },
}
