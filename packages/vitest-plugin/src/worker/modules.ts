// The modules that Vitest has compiled in this worker.
import path from 'node:path'
import { getOrMake } from '@testmemo/core/base/maps.ts'
import type { Globals } from '@testmemo/core/base/reflect.ts'
import { vitestModules, vitestWorker } from '@testmemo/core/libraries/vitest.ts'
import type { Modules } from '@testmemo/core/watch/effects/runner.ts'

export function modulesIn(globals: Globals): Modules {
  const sources = new Map<string, string>()
  const codeOf = (id: string) => {
    // Vitest 3's own `get` would add an empty module.
    const module = Map.prototype.get.call(vitestModules(globals), id)
    return module?.meta?.code ?? module?.code
  }
  return {
    *all() {
      for (const id of vitestModules(globals).keys()) {
        const code = codeOf(id)
        if (code) yield [path.normalize(id), code]
      }
    },
    sourceOf(file) {
      const id = file.replaceAll(path.sep, '/')
      // The length of the function that it was wrapped in, which is noted once it has loaded.
      const [code, offset] = [codeOf(id), vitestWorker(globals)?.moduleExecutionInfo?.get(id)?.startOffset]
      return code && offset ? getOrMake(sources, code, () => ' '.repeat(offset) + code) : undefined
    },
  }
}
