import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { loadEngine } from '@testmemo/core/api/load-engine.ts'
import type { Settings } from '@testmemo/core/api/types.ts'
import { attempt } from '@testmemo/core/base/attempt.ts'
import { registry } from './registry.ts'
import { followReads } from './rerun.ts'

interface JestConfig {
  rootDir?: string
  preset?: string
  cacheDirectory?: string
  globals?: object
  projects?: (string | JestConfig)[]
  setupFilesAfterEnv?: string[]
  testSequencer?: string
  unmockedModulePathPatterns?: string[]
}

const DIST = path.dirname(fileURLToPath(import.meta.url))
const SETUP = path.join(DIST, 'jest-setup.cjs')
const SEQUENCER = path.join(DIST, 'jest-sequencer.cjs')

/**
 * Adds testmemo to a Jest config, or to a function that returns one. The run begins and ends in a test sequencer that
 * extends the config's own, so its preset, reporters and global setup stay as they are.
 */
export function withMemo<Config extends object>(config?: Config, settings?: Settings): Config {
  if (typeof config === 'function') {
    return (async (...args: unknown[]) => withMemo(await Reflect.apply(config, undefined, args), settings)) as Config
  }
  if (config instanceof Promise) return config.then((resolved) => withMemo(resolved, settings)) as Config
  const engine = loadEngine()
  const given: JestConfig = config ?? {}
  const run = registry()
  if (run.configs.size === 0) attempt(followReads)
  const id = `jest ${run.configs.size}`
  const parsed = engine.parseRunnerSettings(settings)
  run.configs.set(id, parsed)
  if (given.testSequencer !== SEQUENCER) run.sequencer ??= given.testSequencer
  const root = path.resolve(engine.rootAbove(process.cwd()), given.rootDir ?? '')
  if (given.preset) run.preset ??= { name: given.preset, root }
  const runnerCache = given.cacheDirectory && path.resolve(root, given.cacheDirectory.replace('<rootDir>', root))
  run.host.setProject(id, parsed, [{ root, runnerCache }])

  // Loading testmemo is what starts to replay, in test files that do not import it.
  const setup = parsed.replayHosts?.length || parsed.defaults.replay ? [SETUP, path.join(DIST, 'index.cjs')] : [SETUP]
  if (run.setupFiles.length === 0) run.setupFiles = setup
  const extend = ({ testSequencer: _, ...project }: JestConfig): JestConfig => ({
    ...project,
    globals: { [engine.PROJECT_VARIABLE]: id, ...project.globals },
    setupFilesAfterEnv: [...new Set([...setup, ...(project.setupFilesAfterEnv ?? [])])],
    unmockedModulePathPatterns: [
      ...(project.unmockedModulePathPatterns ?? []),
      DIST.replace(/[.*+?^${}()|[\]]/g, '\\$&'),
    ],
  })
  const projects = given.projects?.map((project) => (typeof project === 'string' ? project : extend(project)))
  return { ...extend(given), ...(projects && { projects }), testSequencer: SEQUENCER } as Config
}
