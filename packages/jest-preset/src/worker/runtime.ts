// Jest's module system, as much of it as we rely on.
import type { Profiler, Session } from 'node:inspector'
import path from 'node:path'
import { attempt } from '@testmemo/core/base/attempt.ts'
import { readText } from '@testmemo/core/base/disk.ts'
import { getOrMake } from '@testmemo/core/base/maps.ts'
import type { Compiler, Modules } from '@testmemo/core/watch/effects/runner.ts'

interface Instrumenter {
  session: Session
  stopInstrumenting(): Promise<Profiler.ScriptCoverage[]>
}

interface Transformer {
  transformSource(file: string, source: string | undefined, options: object): { code: string }
}

interface Resolver {
  resolveStubModuleName(from: string, name: string, options: object): string | null
  resolveModule(from: string, name: string, options: object): string
}

type Transforms = Map<string, { code: string }>

export interface Runtime {
  _config: { rootDir: string; coveragePathIgnorePatterns: string[] }
  _coverageOptions: {
    collectCoverage: boolean
    coverageProvider: string
    collectCoverageFrom: string[]
    changedFiles?: Set<string>
  }
  /** In Jest 29, and in later versions of Jest 30. */
  _v8CoverageInstrumenter?: Instrumenter
  v8Coverage?: { instrumenter?: Instrumenter }
  _fileTransforms?: Transforms
  _scriptTransformer?: Transformer
  transformCache?: { transforms?: Transforms; scriptTransformer?: Transformer }
  _resolver?: Resolver
  _resolution?: { resolver?: Resolver }
}

const AS_COMMONJS = {
  instrument: false,
  supportsDynamicImport: false,
  supportsExportNamespaceFrom: false,
  supportsStaticESM: false,
  supportsTopLevelAwait: false,
}

const resetBefore = new WeakMap<Transforms, Transforms>()

/** Those that `jest.resetModules()` has dropped since this was first asked, and those that Jest still has. */
function transformsOf(runtime: Runtime | undefined): [Transforms, Transforms] {
  const current: Transforms = runtime?._fileTransforms ?? runtime?.transformCache?.transforms ?? new Map()
  const keep = () => {
    const dropped: Transforms = new Map()
    current.clear = () => {
      for (const [file, transform] of current) dropped.set(file, transform)
      Map.prototype.clear.call(current)
    }
    return dropped
  }
  return [getOrMake(resetBefore, current, keep), current]
}

/** These lack the function that Jest wraps each in, so they serve only counters that are written into the code. */
export function modulesOf(runtime: Runtime | undefined): Modules {
  const [dropped, current] = transformsOf(runtime)
  return {
    *all() {
      for (const [file, { code }] of dropped) if (!current.has(file)) yield [file, code]
      for (const [file, { code }] of current) yield [file, code]
    },
    sourceOf: (file) => (current.get(file) ?? dropped.get(file))?.code,
  }
}

export function compilerOf(runtime: () => Runtime | undefined): Compiler {
  return {
    follow: () => void transformsOf(runtime()),
    loaded: () => modulesOf(runtime()).all(),
    compile(file) {
      const transformer = runtime()?._scriptTransformer ?? runtime()?.transformCache?.scriptTransformer
      // Unlike `transform`, this leaves nothing in memory that Jest might later run.
      return attempt(() => transformer?.transformSource(file, readText(file), AS_COMMONJS).code)
    },
    resolve(name, from) {
      const resolver = runtime()?._resolver ?? runtime()?._resolution?.resolver
      const options = { conditions: ['require', 'default', 'node'] }
      const file = resolver?.resolveStubModuleName(from, name, options) ?? resolver?.resolveModule(from, name, options)
      return file && path.isAbsolute(file) ? file : undefined
    },
  }
}
