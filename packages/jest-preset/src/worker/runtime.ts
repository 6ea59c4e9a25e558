// Jest's module system, as much of it as we rely on.
import type { Profiler, Session } from 'node:inspector'
import path from 'node:path'
import { attempt } from '@testmemo/core/base/attempt.ts'
import { readText } from '@testmemo/core/base/disk.ts'
import type { Compiler, Modules } from '@testmemo/core/watch/effects/runner.ts'
import { droppedFrom } from './dropped.ts'
import {
  type MockingRuntime,
  type MocksResolver,
  mockRegistryOf,
  moduleMocksOf,
  moduleRegistryOf,
} from './module-mocks.ts'

interface Instrumenter {
  session: Session
  stopInstrumenting(): Promise<Profiler.ScriptCoverage[]>
}

interface Transformer {
  transformSource(file: string, source: string | undefined, options: object): { code: string }
}

interface Resolver extends MocksResolver {
  resolveStubModuleName(from: string, name: string, options: object): string | null
  resolveModule(from: string, name: string, options: object): string
}

type Transforms = Map<string, { code: string }>

export interface Runtime extends MockingRuntime {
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

const transformsOf = (runtime: Runtime | undefined): Transforms =>
  runtime?._fileTransforms ?? runtime?.transformCache?.transforms ?? new Map()

/** These lack the function that Jest wraps each in, so they serve only counters that are written into the code. */
export function modulesOf(runtime: Runtime | undefined): Modules {
  const current = transformsOf(runtime)
  const dropped = droppedFrom(current)
  return {
    *all() {
      for (const [file, { code }] of dropped) if (!current.has(file)) yield [file, code]
      for (const [file, { code }] of current) yield [file, code]
    },
    sourceOf: (file) => (current.get(file) ?? dropped.get(file))?.code,
  }
}

const resolverOf = (runtime: Runtime | undefined) => runtime?._resolver ?? runtime?._resolution?.resolver

export function compilerOf(runtime: () => Runtime | undefined): Compiler {
  return {
    follow() {
      droppedFrom(transformsOf(runtime()))
      droppedFrom(moduleRegistryOf(runtime()))
      droppedFrom(mockRegistryOf(runtime()))
    },
    exportsBeforeReset: (file) => droppedFrom(moduleRegistryOf(runtime())).get(file)?.exports,
    loaded: () => modulesOf(runtime()).all(),
    mocks: () => moduleMocksOf(runtime(), resolverOf(runtime())),
    compile(file) {
      const transformer = runtime()?._scriptTransformer ?? runtime()?.transformCache?.scriptTransformer
      // Unlike `transform`, this leaves nothing in memory that Jest might later run.
      return attempt(() => transformer?.transformSource(file, readText(file), AS_COMMONJS).code)
    },
    resolve(name, from) {
      const resolver = resolverOf(runtime())
      const options = { conditions: ['require', 'default', 'node'] }
      const file = resolver?.resolveStubModuleName(from, name, options) ?? resolver?.resolveModule(from, name, options)
      return file && path.isAbsolute(file) ? file : undefined
    },
  }
}
