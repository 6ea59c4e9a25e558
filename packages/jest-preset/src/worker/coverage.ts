// Jest's two coverage providers, as its module system has them.
import Module from 'node:module'
import { takeCounts } from '@testmemo/core/base/inspector.ts'
import { getOrMake } from '@testmemo/core/base/maps.ts'
import type { Globals } from '@testmemo/core/base/reflect.ts'
import { loadedJestPackage } from '@testmemo/core/libraries/jest.ts'
import type { CoverageProvider } from '@testmemo/core/watch/effects/runner.ts'
import { modulesOf, type Runtime } from './runtime.ts'

export function coverageIn(globals: Globals, runtime: Runtime | undefined): CoverageProvider | undefined {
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
