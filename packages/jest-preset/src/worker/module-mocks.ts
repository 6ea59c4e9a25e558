// The modules that Jest mocks for the running file.
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { capturedIn, internalsOf } from '@testmemo/core/base/inspector.ts'
import { getOrMake } from '@testmemo/core/base/maps.ts'
import { type AnyFunction, textOf } from '@testmemo/core/base/reflect.ts'
import type { ModuleMock } from '@testmemo/core/key/context.ts'
import { packageOf } from '@testmemo/core/watch/hooks/stack.ts'
import { nowAndDropped } from './dropped.ts'

type ById<T> = Map<string, T>

/** The fields with an underscore are Jest 29's, and those of earlier versions of Jest 30. */
export interface MockingRuntime {
  _shouldAutoMock?: boolean
  _explicitShouldMock?: ById<boolean>
  _explicitShouldMockModule?: ById<boolean>
  _mockFactories?: ById<AnyFunction>
  _moduleMockFactories?: ById<AnyFunction>
  _mockRegistry?: ById<unknown>
  _moduleRegistry?: Map<string, { exports?: unknown }>
  mockState?: {
    shouldAutoMock: boolean
    explicitCjsMock: ById<boolean>
    explicitEsmMock: ById<boolean>
    cjsFactories: ById<AnyFunction>
    esmFactories: ById<AnyFunction>
  }
  registries?: { mockRegistry: ById<unknown>; moduleRegistry: Map<string, { exports?: unknown }> }
}

export interface MocksResolver {
  _moduleMap?: { _raw?: { rootDir: string; mocks: Map<string, string> } }
}

export const moduleRegistryOf = (runtime: MockingRuntime | undefined) =>
  runtime?._moduleRegistry ?? runtime?.registries?.moduleRegistry

export const mockRegistryOf = (runtime: MockingRuntime | undefined) =>
  runtime?._mockRegistry ?? runtime?.registries?.mockRegistry

const standIns = new WeakMap<object, Map<string, string>>()

/** The files in `__mocks__`, each with the name that it stands in for. */
function standInsOf(resolver: MocksResolver | undefined): Map<string, string> {
  const raw = resolver?._moduleMap?._raw
  if (!raw) return new Map()
  const entry = ([name, file]: [string, string]) =>
    [path.resolve(raw.rootDir, file), name.replace(/\/index$/, '')] as const
  return getOrMake(standIns, raw, () => new Map([...raw.mocks].map(entry)))
}

/** An id joins a kind, a file or the name of one of Node's modules, a stand-in and options. Any file may be absent. */
function targetOf(id: string): string {
  const parts = id.slice(id.indexOf(path.delimiter) + 1).split(path.delimiter)
  const end = parts.findIndex((part, i) => i > 0 && (part === '' || part.startsWith('{"') || path.isAbsolute(part)))
  return parts.slice(0, end).join(path.delimiter)
}

/** `setMock` makes a factory of its own. */
const behind = (factory: AnyFunction | undefined) =>
  factory && (() => (textOf(factory) === '() => mock' ? capturedIn(internalsOf(factory).scopes, 'mock') : factory))

export function moduleMocksOf(runtime: MockingRuntime | undefined, resolver: MocksResolver | undefined): ModuleMock[] {
  if (!runtime) return []
  const state = runtime.mockState
  const names = standInsOf(resolver)
  const mocks: ModuleMock[] = (runtime._shouldAutoMock ?? state?.shouldAutoMock) ? [{ name: '' }] : []
  const decided = new Set<string>()
  for (const [decisions, factories] of [
    [runtime._explicitShouldMock ?? state?.explicitCjsMock, runtime._mockFactories ?? state?.cjsFactories],
    [runtime._explicitShouldMockModule ?? state?.explicitEsmMock, runtime._moduleMockFactories ?? state?.esmFactories],
  ] as const) {
    for (const [id, isMocked] of decisions ?? []) {
      const target = targetOf(id)
      decided.add(target)
      if (!isMocked) continue
      const name = names.get(target) ?? packageOf(target) ?? target
      const file = names.has(target) || isBuiltin(target) ? undefined : target
      const standIn = [...names].find(([, each]) => each === name.replace(/^node:/, ''))?.[0]
      mocks.push({
        name,
        file,
        standIn,
        given: behind(factories?.get(id)),
        made: nowAndDropped(mockRegistryOf(runtime), id),
      })
    }
  }
  for (const [standIn, name] of names) {
    if (isBuiltin(name) || decided.has(standIn)) continue
    const made = nowAndDropped(moduleRegistryOf(runtime), standIn).map(({ exports }) => exports)
    mocks.push({ name, standIn, isUnasked: true, made })
  }
  return mocks
}
