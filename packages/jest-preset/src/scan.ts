// Loaded ahead of Jest and its workers by `testmemo scan`. It wraps the test framework, which is handed each file.
import Module from 'node:module'
import { readText } from '@testmemo/core/base/disk.ts'
import type { AnyFunction, Globals } from '@testmemo/core/base/reflect.ts'
import { beginFile, endFile, enter } from '@testmemo/core/scan/worker/index.ts'

interface Environment {
  global: Globals
  handleTestEvent?(event: { name: string }, state: unknown): unknown
}

interface Runtime {
  getSourceMaps(): Map<string, string>
}

const FRAMEWORK = /[/\\]jest-(circus[/\\](build[/\\])?runner|jasmine2[/\\]build[/\\]index)\.js$/

/** A test's own children must not inherit it. */
function forgetPreload({ execArgv }: NodeJS.Process): void {
  const at = execArgv.indexOf(__filename)
  if (at > 0) execArgv.splice(at - 1, 2)
}

function scanning(framework: AnyFunction) {
  return async (...args: [unknown, unknown, Environment, Runtime, string]) => {
    const [, , environment, runtime, path] = args
    const own = environment.handleTestEvent?.bind(environment)
    environment.handleTestEvent = (event, state) => {
      if (event.name === 'hook_start') enter('set-up')
      if (event.name === 'test_fn_start') enter('test')
      return own?.(event, state)
    }
    for (const each of [process, environment.global.process]) forgetPreload(each)
    beginFile({
      path,
      globals: environment.global,
      sourceMapOf: (file) => readText(runtime.getSourceMaps().get(file)!),
    })
    try {
      return await Reflect.apply(framework, undefined, args)
    } finally {
      endFile()
    }
  }
}

const load: AnyFunction = Reflect.get(Module.prototype, 'load')
Reflect.set(Module.prototype, 'load', function (this: Module, file: string) {
  Reflect.apply(load, this, [file])
  if (FRAMEWORK.test(file)) this.exports = scanning(this.exports.default ?? this.exports)
})
