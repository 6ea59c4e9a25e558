// The modules that Vitest mocks for the running file.
import path from 'node:path'
import { capturedIn, internalsOf } from '@testmemo/core/base/inspector.ts'
import type { AnyFunction, Globals } from '@testmemo/core/base/reflect.ts'
import type { ModuleMock } from '@testmemo/core/key/context.ts'
import { vitestModule } from '@testmemo/core/libraries/vitest.ts'

interface Registered {
  raw: string
  id: string
  factory?: AnyFunction
  /** What the factory returned. */
  cache?: unknown
  redirect?: string
}

/** Vitest registers a mock only at the next import. */
interface Pending {
  action: 'mock' | 'unmock'
  id: string
  importer: string
  factory?: AnyFunction
}

interface Mocker {
  constructor: { pendingIds?: Pending[] }
  getMockerRegistry?(): { keys(): Iterable<string>; get(url: string): Registered }
}

/** Vitest wraps a factory, to hand it `importOriginal`. */
const behind = (wrapper: AnyFunction | undefined) =>
  wrapper && (() => capturedIn(internalsOf(wrapper).scopes, 'factory') ?? wrapper)

function registered({ raw, id, factory, cache, redirect }: Registered, globals: Globals): ModuleMock {
  const module = vitestModule(globals, redirect ?? `mock:${id}`)
  const file = path.isAbsolute(id) ? path.normalize(id) : undefined
  return {
    name: raw,
    file,
    given: behind(factory),
    standIn: redirect,
    made: [cache ?? module?.mockedExports ?? module?.exports],
  }
}

export function moduleMocksIn(globals: Globals): ModuleMock[] {
  const mocker: Mocker | undefined = Reflect.get(globals, '__vitest_mocker__')
  const registry = mocker?.getMockerRegistry?.()
  // Then it cannot be told which they are.
  if (mocker && !registry) return [{ name: '' }]
  const pending = mocker?.constructor.pendingIds?.filter(({ action }) => action === 'mock') ?? []
  return [
    ...Array.from(registry?.keys() ?? [], (url) => registered(registry!.get(url), globals)),
    ...pending.map(({ id, importer, factory }) => ({ name: id, importer, given: behind(factory) })),
  ]
}
