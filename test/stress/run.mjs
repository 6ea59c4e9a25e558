// Kills writers of values, replayed answers and folders with SIGKILL, at each step of a write and at random, beside readers and a clearer.
// Usage: node test/stress/run.mjs [--kills 1000] [--seed 1]
import { spawn, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import http from 'node:http'
import os from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'
import createRandom from './random.cjs'
import valueOf from './value.cjs'

const { values } = parseArgs({
  options: { kills: { type: 'string', default: '1000' }, seed: { type: 'string', default: '1' } },
})
const random = createRandom(Number(values.seed))
const repo = path.resolve(import.meta.dirname, '../..')
const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'testmemo-stress-'))
/** Each call that a write makes, up to the fifth of its kind: more than one miss makes of any. */
const STEPS = [1, 2, 3, 4, 5].flatMap((nth) =>
  ['openSync', 'mkdirSync', 'renameSync', 'writeSync', 'unlinkSync', 'closeSync', 'rmdirSync'].map((name) => ({
    name,
    nth,
  })),
)
const KINDS = ['value', 'replay', 'folder']
const temporary = fs.mkdtempSync(path.join(os.tmpdir(), 'testmemo-stress-'))
const server = http.createServer((request, response) => response.end(valueOf(Number(request.url.slice(1))).bytes))
await new Promise((done) => server.listen(0, '127.0.0.1', done))
const url = `http://127.0.0.1:${server.address().port}`
const HANG = 20_000
const figures = {
  kills: 0,
  killedAt: {},
  killedDuring: {},
  reads: 0,
  clearsAndInvalidations: 0,
  wrongValues: 0,
  hangs: 0,
  crashes: 0,
  warnings: 0,
}

function start(role, more = {}) {
  const options = {
    role,
    dir,
    url,
    seed: Math.floor(random() * 2 ** 32),
    build: path.join(repo, 'dist/index.cjs'),
    ...more,
  }
  const child = spawn(process.execPath, [path.join(import.meta.dirname, 'worker.cjs'), JSON.stringify(options)], {
    env: { ...process.env, TMPDIR: temporary },
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  const ready = new Promise((done) => child.stdout.once('data', done))
  const ended = new Promise((done) => child.on('close', done))
  async function finish() {
    const timer = setTimeout(() => child.kill('SIGKILL') && figures.hangs++, HANG)
    if (await ended) figures.crashes++
    clearTimeout(timer)
    figures.wrongValues += output.match(/^wrong value/gm)?.length ?? 0
    for (const line of output.match(/^testmemo {2}warning.*|^\w*Error.*/gm) ?? []) {
      console.error(line, ++figures.warnings)
    }
    return output
  }
  return { child, ready, finish }
}

async function killOne(i) {
  const atRandom = i % 2 === 1
  const delay = random() * 25
  const kind = KINDS[i % KINDS.length]
  const writer = start('writer', atRandom ? { kind } : { kind, killAt: STEPS[(i / 2) % STEPS.length] })
  figures.killedDuring[kind] = (figures.killedDuring[kind] ?? 0) + 1
  if (atRandom) writer.ready.then(() => setTimeout(() => writer.child.kill('SIGKILL'), delay))
  const where = /^killed at (\w+)/m.exec(await writer.finish())?.[1] ?? 'random'
  figures.killedAt[where] = (figures.killedAt[where] ?? 0) + 1
  figures.kills++
}

const check = (...args) =>
  JSON.parse(
    spawnSync(process.execPath, [path.join(repo, 'bin/testmemo.cjs'), 'check', '--json', '--dir', dir, ...args]).stdout,
  )

const startedAt = Date.now()
const others = [start('reader'), start('reader'), start('clearer')]
await Promise.all(others.map(({ ready }) => ready))
const turns = Array.from({ length: Number(values.kills) }, (_, i) => i).values()
await Promise.all(
  [1, 2].map(async () => {
    for (const i of turns) await killOne(i)
  }),
)
for (const [i, other] of others.entries()) {
  other.child.kill('SIGTERM')
  figures[i < 2 ? 'reads' : 'clearsAndInvalidations'] += Number(/^calls (\d+)/m.exec(await other.finish())?.[1])
}
const { problems } = check('--fix')
figures.damagedEntries = problems.filter(({ file }) => file.endsWith('.entry')).length
figures.leftoversFixed = problems.length - figures.damagedEntries
figures.problemsAfterFix = check().problems.length
figures.seconds = Math.round((Date.now() - startedAt) / 1000)
for (const folder of [dir, temporary]) fs.rmSync(folder, { recursive: true })
server.close().closeAllConnections()

console.log(JSON.stringify(figures, null, 2))
const faults = ['wrongValues', 'hangs', 'crashes', 'warnings', 'damagedEntries', 'problemsAfterFix']
process.exitCode = faults.some((name) => figures[name] > 0) ? 1 : 0
