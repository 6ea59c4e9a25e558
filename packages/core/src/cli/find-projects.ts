// The commands get their settings as a run does: by loading the runner's config.
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { attempt } from '../base/attempt.ts'
import { findUp, listFolder, readText } from '../base/disk.ts'
import { messageOf, TestmemoError } from '../base/errors.ts'
import { fs } from '../base/system.ts'
import type { Host } from '../run/main/host.ts'
import { type Project, parseSettings, resolveDir, rootAbove, toProject, withEnv } from '../run/settings.ts'
import type { Given } from './command.ts'
import { projectRequire } from './run-runner.ts'

const CONFIG = /^(vitest|vite|jest)\.config\.([cm]?[jt]s|json)$/

async function fromVitest(root: string, config: string | undefined): Promise<Project[]> {
  const { createVitest }: typeof import('vitest/node') = await import(
    pathToFileURL(projectRequire().resolve('vitest/node')).href
  )
  const vitest = await createVitest('test', { root, config, watch: false }, { logLevel: 'error' })
  try {
    const rootPlugin = vitest.vite.config.plugins.find(({ name }) => name === 'testmemo')
    const host: Host | undefined =
      rootPlugin?.api.attach(vitest.getRootProject()) ?? Reflect.get(vitest, Symbol.for('testmemo.host'))
    return host?.projects ?? []
  } finally {
    await vitest.close()
  }
}

async function fromJest(root: string, config: string | undefined): Promise<Project[]> {
  const inJest = createRequire(createRequire(projectRequire().resolve('jest')).resolve('jest-cli'))
  const { configs, globalConfig } = await inJest('jest-config').readConfigs({ _: [], $0: '', config }, [root])
  if (path.basename(globalConfig.testSequencer) === 'jest-sequencer.cjs') {
    const Sequencer = inJest(globalConfig.testSequencer)
    Sequencer.locate(configs)
  }
  return (Reflect.get(globalThis, Symbol.for('testmemo.jest'))?.host as Host | undefined)?.projects ?? []
}

async function fromConfigs(given: string | undefined): Promise<Project[]> {
  const cwd = process.cwd()
  const config = given && path.resolve(given)
  if (config && !fs.existsSync(config)) {
    throw new TestmemoError('TESTMEMO_USAGE', `There is no config file ${config}.`, 'Check the path given to --config.')
  }
  const root = listFolder(cwd).some((name) => CONFIG.test(name)) ? cwd : rootAbove(cwd)
  const names = config ? [path.basename(config)] : listFolder(root).filter((name) => CONFIG.test(name))
  const isInManifest = !config && /"jest"\s*:\s*\{/.test(readText(path.join(root, 'package.json')) ?? '')
  const isInstalled = (runner: string) =>
    attempt(() => projectRequire().resolve(`${runner}/package.json`)) ?? findUp(root, `node_modules/${runner}`)
  const isVitests = (name: string) =>
    /vite/.test(name) || (config !== undefined && /vitest/.test(readText(config) ?? ''))
  try {
    return [
      ...(names.some(isVitests) && isInstalled('vitest') ? await fromVitest(root, config) : []),
      ...((isInManifest || names.some((name) => !isVitests(name))) && isInstalled('jest')
        ? await fromJest(root, config)
        : []),
    ]
  } catch (cause) {
    const problem = `The runner's config, which may set the cache folder, could not be loaded: ${messageOf(cause)}`
    throw new TestmemoError('TESTMEMO_USAGE', problem, 'Fix the config, or name the folder with --dir.', { cause })
  }
}

export function defaultProject(cwd = process.cwd()): Project {
  return withEnv(toProject(parseSettings(), { root: rootAbove(cwd) }), process.env, cwd)
}

export async function findProjects({ dir, config }: Given['options']): Promise<Project[]> {
  // Loading a config starts a run, which must not clear or prune anything.
  delete process.env.TESTMEMO
  const configured = dir && !config ? [] : await fromConfigs(config)
  const cwd = process.cwd()
  const projects = configured.length > 0 ? configured : [defaultProject()]
  return dir ? projects.map((project) => ({ ...project, dir: resolveDir(dir, cwd) })) : projects
}
