// What watching costs a Node child, and what the project's files cost a hit that used another process.
import { execFileSync } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { makeTree } from './data.mjs'
import { row } from './measure.mjs'
import { createProject } from './project.mjs'

const MODULES = Array.from({ length: 20 }, (_, i) => `m${i}`)
const CHILDREN = {
  'only prints': { 'child.js': 'console.log(19)' },
  'imports 20 modules': {
    'child.js': `${MODULES.map((name) => `import ${name} from './${name}.js'`).join('\n')}\nconsole.log(m19)`,
    ...Object.fromEntries(MODULES.map((name, i) => [`${name}.js`, `export default ${i}`])),
  },
  'loads knex': { 'child.js': `import 'knex'; console.log(19)` },
}

// Neighbours in time are compared, in either order, since the machine drifts by more than is being measured.
const PAIRS = `import assert from 'node:assert/strict'; import { execFileSync } from 'node:child_process'; import fs from 'node:fs'
  const binding = process.binding('fs'), { stat } = binding
  const { cached } = await import('testmemo')
  const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]
  async function compare(ours, theirs) {
    const pairs = []
    for (let i = 0; i < 41; i++) {
      const times = new Map()
      for (const each of i % 2 ? [ours, theirs] : [theirs, ours]) times.set(each, await each())
      pairs.push([times.get(ours), times.get(theirs)])
    }
    const base = median(pairs.map(([, time]) => time))
    console.log(JSON.stringify([base * median(pairs.map(([a, b]) => a / b)), base]))
  }`
const TIMES_A_CHILD = `${PAIRS}
  function run() {
    const startedAt = performance.now()
    assert.equal(execFileSync(process.execPath, ['child.js']) + '', '19\\n')
    return performance.now() - startedAt
  }
  await compare(() => cached.with({ name: 'child', invalidate: true })(run), run)
  assert.match(execFileSync(process.execPath, [process.argv[2], 'show', (await cached.with({ name: 'child' }).info(run)).key]) + '', /file child.js/)`
const TIMES_A_HIT = `${PAIRS}
  const files = JSON.parse(fs.readFileSync('node_modules/files.json'))
  const list = () => execFileSync('true') + ''
  await cached(list)
  function statEach() {
    const hooked = binding.stat
    binding.stat = stat
    for (const file of files) fs.statSync(file)
    binding.stat = hooked
  }
  const timed = (work) => async () => { const startedAt = performance.now(); await work(); return performance.now() - startedAt }
  await compare(timed(async () => assert.equal((await cached.info(list)).status, 'hit')), timed(statEach))
  fs.appendFileSync(files[0], '!')
  assert.equal((await cached.info(list)).status, 'miss')`

/** A variable such as NODE_EXTRA_CA_CERTS makes every Node slow to start, which would flatter the ratio. */
const measure = ({ dir }) =>
  JSON.parse(
    execFileSync(process.execPath, ['main.js', 'node_modules/testmemo/dist/cli.cjs'], {
      cwd: dir,
      env: { PATH: process.env.PATH },
    }),
  )

export async function* children() {
  for (const [what, files] of Object.entries(CHILDREN)) {
    const [testmemo, unwatched] = measure(createProject({ ...files, 'main.js': TIMES_A_CHILD }))
    yield row(`A watched Node child that ${what}`, { testmemo, unwatched }, 1.2)
  }
  const project = createProject({ 'main.js': TIMES_A_HIT })
  const files = makeTree(project.dir, { folders: [10, 10], files: 50, sizes: [1000] })
  project.write('node_modules/files.json', JSON.stringify(files))
  // A file written within the clock's granularity is read at every call.
  await sleep(200)
  const [testmemo, bare] = measure(project)
  yield row(
    `A hit that checks ${files.length.toLocaleString('en')} project files`,
    { testmemo, 'a stat of each': bare },
    1.3,
  )
}
