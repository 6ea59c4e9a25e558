import fs from 'node:fs'
import path from 'node:path'
import { type Engine, loadEngine } from '@testmemo/core/api/load-engine.ts'
import type { Settings } from '@testmemo/core/api/types.ts'
import { attempt } from '@testmemo/core/base/attempt.ts'
import type { AnyFunction } from '@testmemo/core/base/reflect.ts'
import type { Host } from '@testmemo/core/run/main/host.ts'
import type { TestProject, Vitest } from 'vitest/node'
import { describeMeasured, MEASURED_VARIABLE } from './measured.ts'
import { createReporter } from './reporter.ts'
import { followRelated } from './rerun.ts'
import { addSetupFile, bundlePath } from './setup-files.ts'

/** As much of a Vite plugin as every supported version of Vite and Vitest agrees on. */
export interface TestmemoPlugin {
  name: string
  enforce: 'pre'
}

interface UserConfig {
  cacheDir?: string
  root?: string
  test?: { root?: string; projects?: unknown; workspace?: unknown; globalSetup?: string | string[] }
}

// A project's config file may load its own copy of this module, so the run is kept on Vitest itself.
const HOST = Symbol.for('testmemo.host')

function hostOf(vitest: Vitest): Host {
  if (!Reflect.has(vitest, HOST)) {
    const afterDashes = process.argv.includes('--') ? process.argv.slice(process.argv.indexOf('--') + 1) : []
    Reflect.set(vitest, HOST, new (loadEngine().Host)(afterDashes))
  }
  return Reflect.get(vitest, HOST)
}

/** Vitest 3 also takes them from a workspace file, which it finds by itself or is given. */
function listsProjects({ root, test }: UserConfig): boolean {
  if (test?.projects || test?.workspace || process.argv.some((each) => /^--workspace\b/.test(each))) return true
  const folders = [process.cwd(), root, test?.root].flatMap((dir) => (dir && fs.existsSync(dir) ? dir : []))
  return folders.some((dir) => fs.readdirSync(dir).some((name) => /^vitest\.(workspace|projects)\./.test(name)))
}

interface ForeignPlugin {
  name: string
  transform?: AnyFunction
}

/** Until its projects are set up, Vitest hands itself only to its own plugins. */
function vitestBehind(plugins: ForeignPlugin[], { capturedIn, internalsOf }: Engine): Vitest | undefined {
  const { scopes } = internalsOf(plugins.find(({ name }) => name === 'vitest:coverage-transform')!.transform!)
  return (capturedIn(scopes, 'ctx') as Vitest | undefined) ?? Object(capturedIn(scopes, 'harness')).getVitest()
}

export function testmemo(settings?: Settings): TestmemoPlugin {
  const engine = loadEngine()
  const config = engine.parseRunnerSettings(settings)
  let cacheDir: string | undefined
  let hasProjects = false

  function attach(project: TestProject): Host {
    const { vitest } = project
    const { root, browser } = project.config
    // Among several projects, one in the browser is refused only when it imports testmemo.
    if (browser?.enabled && !hasProjects && !vitest?.projects.some((each) => !each.config.browser?.enabled)) {
      throw engine.browserModeError()
    }
    const host = hostOf(vitest)
    const id = `${project.name} ${root}`
    host.setProject(id, config, [{ root, runnerCache: cacheDir && path.resolve(root, cacheDir) }])
    project.config.env = { ...project.config.env, [engine.PROJECT_VARIABLE]: id }
    if (vitest.config.coverage.enabled) {
      const measured = attempt(() => describeMeasured(vitest.config))
      for (const { config } of measured ? [project, ...vitest.projects] : []) {
        config.env = { ...config.env, [MEASURED_VARIABLE]: measured }
      }
    }
    if (config.replayHosts?.length || config.defaults.replay) {
      const projects = project === vitest.getRootProject() ? [project, ...vitest.projects] : [project]
      addSetupFile(projects, 'vitest-replay-setup.mjs')
    }
    // Vitest makes its reporters from the config after this hook, and before a global setup.
    for (const reporters of [vitest.config.reporters, Reflect.get(vitest, 'reporters')] as object[][]) {
      if (reporters && !reporters.some((reporter) => HOST in Object(reporter))) {
        reporters.push({ [HOST]: true, ...createReporter(vitest, host) })
      }
    }
    followRelated(vitest, () => host)
    return host
  }

  const plugin = {
    name: 'testmemo',
    enforce: 'pre' as const,
    api: { attach },
    config: {
      order: 'pre',
      handler(user: UserConfig) {
        cacheDir = user.cacheDir
        // A root config that only lists projects is never given to configureVitest, but its global setup runs.
        if (!listsProjects(user)) return
        hasProjects = true
        user.test ??= {}
        user.test.globalSetup = [bundlePath('vitest-root-setup.mjs'), ...[user.test.globalSetup ?? []].flat()]
      },
    },
    // Vitest chooses the related tests before any global setup.
    configureServer(server: { config: { plugins: ForeignPlugin[] } }) {
      const vitest = hasProjects ? attempt(() => vitestBehind(server.config.plugins, engine)) : undefined
      if (vitest) followRelated(vitest, () => attach(vitest.getRootProject()))
    },
    configureVitest: ({ project }: { project: TestProject }) => attach(project).start(),
  }
  return plugin
}
