// How cached.dir grows with a folder. Each run is a fresh process, which reports its time and its peak memory.
import { execFileSync } from 'node:child_process'
import { median, newDir, row } from './measure.mjs'
import { createProject } from './project.mjs'

const MAIN = `import assert from 'node:assert/strict'; import { randomBytes } from 'node:crypto'; import fs from 'node:fs'; import { cached } from 'testmemo'
  const [files, size] = process.argv.slice(2).map(Number)
  function generate(dir) {
    for (let i = 0; i < files; i++) {
      if (i % 1000 === 0) fs.mkdirSync(dir + '/' + i / 1000)
      fs.writeFileSync(dir + '/' + Math.floor(i / 1000) + '/' + i, randomBytes(size))
    }
    return Math.random()
  }
  const startedAt = performance.now()
  const { path, value } = await cached.dir(generate)
  const ms = performance.now() - startedAt
  // On Linux, maxRSS starts from the parent's.
  const own = process.platform === 'linux' && /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]
  const megabytes = ((own || process.resourceUsage().maxRSS) * 1024) / 1e6
  assert.equal(fs.statSync(path + '/' + Math.floor((files - 1) / 1000) + '/' + (files - 1)).size, size)
  console.log(JSON.stringify({ ms, megabytes, value }))`

export function* folders() {
  const { dir } = createProject({ 'main.js': MAIN })
  function coldAndWarm(files, size) {
    const options = { cwd: dir, env: { ...process.env, TESTMEMO_DIR: newDir() } }
    const run = () => JSON.parse(execFileSync(process.execPath, ['main.js', `${files}`, `${size}`], options))
    const [cold, warm] = [run(), run()]
    if (cold.value !== warm.value) throw new Error('The warm run missed.')
    return { cold, warm }
  }
  const rounds = [0, 1, 2].map(() => ({
    few: coldAndWarm(10_000, 100),
    many: coldAndWarm(100_000, 100),
    large: coldAndWarm(20, 10_000_000),
  }))
  for (const when of ['cold', 'warm']) {
    const of = (which, figure) => median(rounds.map((round) => round[which][when][figure]))
    yield row(
      `\`cached.dir\` on 100,000 files, ${when}`,
      { testmemo: of('many', 'ms'), '10,000 files': of('few', 'ms') },
      12,
    )
    yield row(
      `Peak memory of the process for 200 MB of random bytes, ${when}`,
      { testmemo: of('large', 'megabytes'), 'their size': 200 },
      2,
      'MB',
    )
  }
}
