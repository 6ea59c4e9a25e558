// The modules that Vitest has compiled in this worker.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { getOrMake } from '@testmemo/core/base/maps.ts'
import { asOwnAccess } from '@testmemo/core/base/own-access.ts'
import type { Globals } from '@testmemo/core/base/reflect.ts'
import {
  codeOfVitestModule,
  VITE_ENV,
  vitestCode,
  vitestModules,
  vitestWorker,
} from '@testmemo/core/libraries/vitest.ts'
import type { Compiler, Modules } from '@testmemo/core/watch/effects/runner.ts'
import { moduleMocksIn } from './module-mocks.ts'

export function modulesIn(globals: Globals): Modules {
  const sources = new Map<string, string>()
  return {
    *all() {
      for (const [id, module] of vitestModules(globals)) {
        const code = codeOfVitestModule(module)
        if (code && id !== VITE_ENV) yield [path.sep !== '/' && path.isAbsolute(id) ? path.normalize(id) : id, code]
      }
    },
    sourceOf(file) {
      const id = file.replaceAll(path.sep, '/')
      // The length of the function that it was wrapped in, which is noted once it has loaded.
      const [code, offset] = [vitestCode(globals, id), vitestWorker(globals)?.moduleExecutionInfo?.get(id)?.startOffset]
      return code && offset ? getOrMake(sources, code, () => ' '.repeat(offset) + code) : undefined
    },
  }
}

/** Asks the main process, as an import would. A long answer comes in a file: `tmp`, or in Vitest 3, `id`. */
async function fetchCode(globals: Globals, id: string): Promise<string | undefined> {
  const { rpc, environment, evaluatedModules } = vitestWorker(globals)!
  const answer = evaluatedModules
    ? rpc.fetch(id, undefined, environment.viteEnvironment ?? environment.name, {})
    : rpc.fetch(id, environment.transformMode ?? 'ssr')
  const { code, tmp, id: file, externalize } = await answer
  return code ?? (externalize ? undefined : asOwnAccess(() => readFileSync((tmp ?? file)!, 'utf8')))
}

export function compilerIn(globals: Globals): Compiler {
  return {
    loaded: modulesIn(globals).all,
    mocks: () => moduleMocksIn(globals),
    compile(given) {
      const id = path.isAbsolute(given) ? given.replaceAll(path.sep, '/') : given
      return vitestCode(globals, id) ?? fetchCode(globals, id)
    },
    // This is how Vite spells a module that a plugin makes up.
    resolve: (specifier) => (specifier.startsWith('/@id/') ? specifier.slice(5).replace('__x00__', '\0') : undefined),
  }
}
