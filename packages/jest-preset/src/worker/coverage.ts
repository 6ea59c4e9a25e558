// Jest's two coverage providers, as its module system has them.
import type { Profiler, Session } from 'node:inspector'
import Module from 'node:module'
import { attempt } from '@testmemo/core/base/attempt.ts'
import { getOrMake } from '@testmemo/core/base/maps.ts'
import type { Globals } from '@testmemo/core/base/reflect.ts'
import { takeCounts } from '@testmemo/core/key/runtime/inspector.ts'
import { jestRuntime, loadedJestPackage } from '@testmemo/core/libraries/jest.ts'
import type { CoverageProvider, Modules } from '@testmemo/core/watch/effects/runner.ts'

interface Instrumenter {
  session: Session
  stopInstrumenting(): Promise<Profiler.ScriptCoverage[]>
}

type Transforms = Map<string, { code: string }>

interface Runtime {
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
  transformCache?: { transforms?: Transforms }
}

let prototype: object | undefined

/** Jest hands its module system to nobody, but that is what answers a sandbox's `require`. */
function runtimeOf(newRequire: () => NodeJS.Require): Runtime | undefined {
  prototype ??= jestRuntime(Reflect.get(Module, '_cache'))
  const original = prototype && Reflect.get(prototype, 'requireModuleOrMock')
  if (!original) return undefined
  const asked: Runtime[] = []
  Reflect.set(prototype!, 'requireModuleOrMock', function (this: Runtime) {
    asked.push(this)
  })
  attempt(() => newRequire()('node:path'))
  Reflect.set(prototype!, 'requireModuleOrMock', original)
  return asked[0]
}

/** These lack the function that Jest wraps each in, so they serve only counters that are written into the code. */
function modulesOf(runtime: Runtime): Modules {
  const transforms: Transforms = runtime._fileTransforms ?? runtime.transformCache?.transforms ?? new Map()
  return {
    *all() {
      for (const [file, { code }] of transforms) yield [file, code]
    },
    sourceOf: (file) => transforms.get(file)?.code,
  }
}

export function coverageIn(globals: Globals, newRequire: () => NodeJS.Require): CoverageProvider | undefined {
  const runtime = runtimeOf(newRequire)
  const { _config: config, _coverageOptions: options } = runtime ?? {}
  const unknown = { kind: 'unknown', name: 'this version of Jest' } as const
  if (!config || !options) return '__coverage__' in globals ? unknown : undefined
  if (!options.collectCoverage) return undefined

  const shouldInstrument = loadedJestPackage(Reflect.get(Module, '_cache'), '@jest/transform')?.shouldInstrument
  if (!shouldInstrument) return unknown
  const known = new Map<string, boolean>()
  const isMeasured = (file: string) => getOrMake(known, file, () => shouldInstrument(file, options, config))
  const settings = [options.collectCoverageFrom, config.coveragePathIgnorePatterns, ...(options.changedFiles ?? [])]
  const scope = settings.join().replaceAll(config.rootDir, '')
  if (options.coverageProvider === 'babel') {
    const counters = () => Reflect.get(globals, '__coverage__') ?? {}
    return { kind: 'istanbul', name: 'jest babel', scope, isMeasured, counters, modules: modulesOf(runtime!) }
  }
  const instrumenter = runtime!._v8CoverageInstrumenter ?? runtime!.v8Coverage?.instrumenter
  if (options.coverageProvider !== 'v8' || !instrumenter?.session) return unknown
  return {
    kind: 'v8',
    name: 'jest v8',
    scope,
    isMeasured,
    take: () => takeCounts(instrumenter.session),
    beforeReport(amend) {
      const stop = instrumenter.stopInstrumenting.bind(instrumenter)
      instrumenter.stopInstrumenting = async () => amend(await stop())
    },
  }
}
