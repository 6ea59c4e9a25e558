// Tells a scan where each file, hook and test begins, in a Vitest worker.
import path from 'node:path'
import { attempt } from '@testmemo/core/base/attempt.ts'
import { capturedIn, internalsOf } from '@testmemo/core/base/inspector.ts'
import type { AnyFunction, Globals } from '@testmemo/core/base/reflect.ts'
import { type VitestTask, vitestCode, vitestRunner, vitestWorker } from '@testmemo/core/libraries/vitest.ts'
import { beginFile, endFile, enter } from '@testmemo/core/scan/worker/index.ts'

const followed = new WeakSet<object>()

function sourceMapOf(globals: Globals, file: string): string | undefined {
  const id = file.replaceAll(path.sep, '/')
  const apart = vitestWorker(globals)?.evaluatedModules?.idToModuleMap.get(id)?.meta?.sourceMap
  if (apart) return apart
  const code = vitestCode(globals, id) ?? ''
  const [, encoded] = /base64,([\w+/=]+)/.exec(code.slice(code.lastIndexOf('sourceMappingURL='))) ?? []
  return encoded && Buffer.from(encoded, 'base64').toString()
}

/** A runner has no method that is called between a test's hooks and the test. But each hook's state is noted here. */
function followHooks({ result }: VitestTask): void {
  const hooks = { ...Reflect.get(result!, 'hooks') }
  for (const name of ['beforeEach', 'afterEach']) {
    let state: string | undefined
    const set = (given: string) => enter((state = given) === 'run' ? 'set-up' : 'test')
    Object.defineProperty(hooks, name, { configurable: true, enumerable: true, get: () => state, set })
  }
  Reflect.set(result!, 'hooks', hooks)
  enter('test')
}

export function followVitest(globals: Globals): void {
  const begin = (file: string) =>
    beginFile({ path: path.normalize(file), globals, sourceMapOf: (each) => sourceMapOf(globals, each) })
  const runner = attempt(() => vitestRunner(globals, (fn, name) => capturedIn(internalsOf(fn).scopes, name)))
  if (!runner) return
  begin(vitestWorker(globals)!.filepath!)
  // Without isolation, later files get a new runner, and do not load this one's setup file again.
  const prototype = Object.getPrototypeOf(runner)
  if (followed.has(prototype)) return
  followed.add(prototype)
  const notices = {
    onCollectStart: (file: { filepath: string }) => begin(file.filepath),
    onBeforeRunSuite: () => enter('set-up'),
    onBeforeTryTask: followHooks,
    onAfterRunTask: () => enter('set-up'),
    onAfterRunFiles: endFile,
  }
  for (const [name, notice] of Object.entries(notices)) {
    for (const holder of Object.hasOwn(runner, name) ? [runner, prototype] : [prototype]) {
      const original: AnyFunction | undefined = holder[name]
      holder[name] = function (...args: never[]) {
        attempt(() => notice(args[0]!))
        return original?.apply(this, args)
      }
    }
  }
}
