// Each rule is taken out of the built package in turn, to show that the comparison with --no-memo would notice.
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { compareWithNoMemo } from '../support/differential.ts'
import { createProject } from '../support/project.ts'
import { suiteOfEveryKind } from '../support/random-suites.ts'
import { bothRunners, isMatrix } from '../support/runners.ts'

const SNAPSHOTS = '__snapshots__/all1000.test.js.snap'

/** For each rule, a piece of the built engine, what takes its place, and a test or module that must then differ. */
const WITHOUT = {
  'adding counts': ['this.#meter.add(file, counts);', ';', /src\/lib/],
  'telling like functions apart': [
    'return `${this.#spell(file)} ${unit?.id}`;',
    'return "measured";',
    /src\/(left|right)/,
  ],
  'noticing overlaps': ['if (this.includes(current)) {', 'if (true) {', /src\/lib/],
  'running what uses a lazy slot': ['filled.size + fillable.size > 0 ?', 'false ?', /src\/lib/],
  'running what advances its state': ['foreseen ?? (advanced && `it advances ${advanced}`)', 'foreseen', /src\/lib/],
  'running what imports': ['const LOADS_MODULE = "it loads a measured module"', 'const LOADS_MODULE = {}', /src\/late/],
  'adding assertions': ['assertions: counts[0] + counts[1] > 0 ? counts : void 0', 'assertions: void 0', /counted|any/],
  'noticing soft failures': ['const failure = log.assertions.failure()', 'const failure = void 0', /soft|concurrent/],
  'running what takes a snapshot': ['this.hasSnapshot = true', '', /snapshot/],
  'running what changes its data': [
    'if (changed) return { change',
    'if (changed && changed.kind !== "argument") return { change',
    /mutation/,
  ],
  'running what calls a mock': ['if (walk.seeksChanges) addCalls(visit, walk)', '', /spy/],
  'running what calls back': [
    'if (walk.seeksChanges) walk.addValue("written"',
    'if (false) walk.addValue("written"',
    /callback/,
  ],
  'checking what a callback writes to': ['effects.written === void 0 ||', 'true ||', /flag/],
  'retrying beside other tests': [
    'runner?.runningTests().find((test) => test.retries > 0)',
    'runner?.runningTests().find((test) => test.retries > 0 && !test.id.concurrent)',
    /retry/,
  ],
}

// Jest is the quicker to show them in.
describe.each(bothRunners.slice(isMatrix ? 0 : 1))('$id', (runner) => {
  const how = { runner, provider: runner.kind === 'vitest' ? 'istanbul' : 'v8', args: ['--maxWorkers=1'] }
  const oracles = new Map()
  /** As the first run without the cache wrote them. */
  const snapshots = {}
  const rules = Object.entries(WITHOUT).filter(([name]) => runner.name !== 'jest29' || !name.startsWith('retrying'))

  test.each(rules)('a difference is found without %s', async (_, [piece, replacement, differing]) => {
    const { files } = suiteOfEveryKind(runner)
    const project = createProject({ ...files, ...snapshots }, how)
    const own = project.at('node_modules/testmemo')
    fs.cpSync(path.join(project.dir, '../node_modules/testmemo'), own, { recursive: true })
    project.edit('node_modules/testmemo/dist/engine-core.cjs', piece, replacement)
    const { differences } = await compareWithNoMemo(project, how, [], oracles)
    snapshots[SNAPSHOTS] ??= project.read(SNAPSHOTS)
    expect(differences).toContainEqual(expect.stringMatching(differing))
  })
})
