import path from 'node:path'
import { attempt } from '@testmemo/core/base/attempt.ts'
import { capturedIn, internalsOf } from '@testmemo/core/base/inspector.ts'
import type { Globals } from '@testmemo/core/base/reflect.ts'
import { type VitestTask, vitestModules, vitestWorker } from '@testmemo/core/libraries/vitest.ts'
import type { Lifetimes } from '@testmemo/core/watch/effects/runner.ts'

interface Fixture {
  scope?: string
}

/** Vitest keeps a promise for each fixture that is being set up. The second of each pair of names is Vitest 3's. */
function isInWorkersFixture(globals: Globals): boolean {
  const { scopes } = internalsOf(Reflect.get(globals, '__vitest_index__').afterAll)
  const captured = (name: string) => Object(capturedIn(scopes, name))
  const current = vitestWorker(globals)!.current!
  const suite = current.type === 'test' ? (current.suite ?? current.file) : current
  const definitions: { get(suite: unknown): Map<string, Fixture> }[] | undefined = captured('TestFixtures')._definitions
  const fixtures: Fixture[] =
    definitions?.flatMap((each) => [...each.get(suite).values()]) ?? captured('testFixtureMap').get(current.context)
  const underWay: WeakMap<Fixture, unknown> = captured(
    definitions ? 'scopedFixturePromiseCache' : 'globalFixturePromise',
  )
  return fixtures.some((fixture) => fixture.scope === 'worker' && underWay.has(fixture))
}

function isInLastingModule(globals: Globals, file: string | undefined): boolean {
  const { config = {}, ctx, filepath = '' } = vitestWorker(globals) ?? {}
  if ((config.poolOptions?.[ctx?.pool ?? '']?.isolate ?? config.isolate) !== false) return false
  const loadedAnew = [filepath, ...(config.setupFiles ?? [])].map((each) => path.resolve(each))
  const loading = [...vitestModules(globals)].flatMap(([id, { promise, evaluated }]) =>
    promise && !evaluated ? id : [],
  )
  return [file ?? [], loading].flat().some((each) => !loadedAnew.includes(path.resolve(each)))
}

export const lifetimesIn = (globals: Globals): Lifetimes => ({
  // These hooks run last to first.
  afterTest: ({ id }, cleanUp) => void ((id as VitestTask).onFinished ??= []).unshift(cleanUp),
  isInLastingModule: (file) => isInLastingModule(globals, file),
  isInWorkersFixture: () => attempt(() => isInWorkersFixture(globals)) ?? false,
})
