// A small project on disk, with the packed testmemo installed above it, run in fresh processes.
import fs from 'node:fs'
import path from 'node:path'
import { inject } from 'vitest'
import { cleanEnv, start } from './process.ts'
import { bothRunners } from './runners.ts'

export const SWC = `{ '\\\\.[jt]s$': ['@swc/jest', { jsc: { target: 'es2022', parser: { syntax: 'typescript', decorators: true } } }] }`

/** `settings` and `config` are the text of the plugin's argument and of more fields for the runner's config. */
export function configFor({ kind }, { settings = '', config = '', plugin = true } = {}) {
  if (kind === 'vitest') {
    return {
      'vitest.config.mjs': `import { testmemo } from 'testmemo/vitest/config'
        export default { plugins: [${plugin ? `testmemo(${settings})` : ''}], test: { globals: true, ${config} } }`,
    }
  }
  const own = `{ transform: ${SWC}, ${config} }`
  return {
    'jest.config.cjs': `module.exports = ${plugin ? `require('testmemo/jest').withMemo(${own}, ${settings})` : own}`,
  }
}

// Projects report what they saw through `note`, which is a library's function and so no input of theirs.
const PROBE = `const { appendFileSync } = process.getBuiltinModule('fs')
const file = process.env.E2E_NOTES
exports.note = (value) => { appendFileSync(file, JSON.stringify(value ?? null) + '\\n'); return value }
exports.sleep = (ms) => process.getBuiltinModule('timers/promises').scheduler.wait(ms)
exports.exists = (name) => process.getBuiltinModule('fs').existsSync(name)
exports.until = async (name) => { while (!exports.exists(name)) await exports.sleep(10) }
const ticks = {}
exports.tick = (name) => (ticks[name] = (ticks[name] ?? 0) + 1)
exports.touch = (name) => appendFileSync(name, '')
exports.read = (name) => process.getBuiltinModule('fs').readFileSync(name, 'utf8')`

let count = 0

export function createProject(files, { runner = bothRunners[0], ...config } = {}) {
  const sandbox = inject('sandbox')
  const home = path.join(sandbox, runner.name)
  const dir = fs.mkdtempSync(path.join(home, 'project-'))
  fs.chmodSync(dir, 0o755)
  const at = (name) => path.join(dir, name)
  const cli = path.join(home, 'node_modules/testmemo/bin/testmemo.cjs')
  const bin = path.join(home, 'node_modules', runner.kind === 'vitest' ? 'vitest/vitest.mjs' : 'jest/bin/jest.js')
  const subcommand = runner.kind === 'vitest' ? ['run'] : []
  const [[configName, configText]] = Object.entries(configFor(runner, config))
  const hasPlugin = () =>
    config.plugin !== false && project.exists(configName) && project.read(configName) === configText

  /** The last argument may be `{ env, fails, … }`. Throws unless the process ends as expected. */
  function launch(prefix, args) {
    const { env, fails = false, node = runner.node, ...options } = typeof args.at(-1) === 'object' ? args.pop() : {}
    const notesFile = path.join(sandbox, 'tmp', `notes-${process.pid}-${count++}`)
    const started = start(node, [...prefix, ...args], {
      cwd: dir,
      // Reading extra certificates doubles the time that Node takes to start, and projects speak only to loopback.
      env: cleanEnv({
        NODE_EXTRA_CA_CERTS: undefined,
        E2E_NOTES: notesFile,
        TMPDIR: path.join(sandbox, 'tmp'),
        ...env,
      }),
      ...options,
    })
    const notes = () =>
      fs.existsSync(notesFile)
        ? fs
            .readFileSync(notesFile, 'utf8')
            .split('\n')
            .slice(0, -1)
            .map((line) => JSON.parse(line))
        : []
    const done = started.done.then((result) => {
      if (fails !== 'maybe' && (result.code !== 0) !== fails) {
        throw new Error(`Exit ${result.code ?? result.signal} from ${args.join(' ')}\n${result.output}`)
      }
      return {
        ...result,
        notes: notes(),
        summary: /^testmemo {2}(\d+ hits?, \d+ miss(?:es)?)/m.exec(result.output)?.[1],
      }
    })
    return Object.assign(done, { child: started.child, seen: started.seen, notesSoFar: notes })
  }

  const project = {
    dir,
    at,
    cacheDir: at('node_modules/.cache/testmemo'),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        fs.mkdirSync(path.dirname(at(name)), { recursive: true })
        if (content === null) fs.rmSync(at(name), { force: true, recursive: true })
        else if (content.linkTo) {
          fs.rmSync(at(name), { force: true })
          fs.symlinkSync(content.linkTo, at(name))
        } else fs.writeFileSync(at(name), content)
      }
    },
    read: (name) => fs.readFileSync(at(name), 'utf8'),
    exists: (name) => fs.existsSync(at(name)),
    edit(name, from, to) {
      if (!project.read(name).includes(from)) throw new Error(`${name} has no "${from}"`)
      project.write({ [name]: project.read(name).replace(from, () => to) })
    },
    /** Through the wrapper, `testmemo vitest run …`, unless there is a plugin and no argument to pass on. */
    run(...args) {
      const isPlain = hasPlugin() && args.every((each) => typeof each === 'object')
      return launch(isPlain ? [bin, ...subcommand] : [cli, runner.kind, ...subcommand], args)
    },
    /** The runner by itself. */
    runDirectly: (...args) => launch([bin, ...subcommand], args),
    watch: (...args) => launch([bin], args),
    testmemo: (...args) => launch([cli], args),
    node: (...args) => launch([], args),
    entries: (cacheDir = project.cacheDir) => filesUnder(cacheDir).filter((file) => file.endsWith('.entry')),
  }
  project.write({
    'package.json': '{ "name": "project" }',
    'node_modules/probe/package.json': '{ "name": "probe", "version": "1.0.0" }',
    'node_modules/probe/index.js': PROBE,
    [configName]: configText,
    ...files,
  })
  return project
}

export function filesUnder(dir) {
  if (!fs.existsSync(dir)) return []
  return fs
    .readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((each) => each.isFile())
    .map((each) => path.join(each.parentPath, each.name))
}

/** The first line of a test file or script: testmemo, the probe, and `mock` for whichever of `vi` and `jest` there is. */
export const PRELUDE = `import { cached, createMemo, memoize, memoized, registerType } from 'testmemo'; import { exists, note, read, sleep, touch, until } from 'probe'; const mock = typeof vi !== 'undefined' ? vi : typeof jest !== 'undefined' ? jest : undefined;`
