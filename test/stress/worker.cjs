// One process of the stress test. It writes, reads, invalidates or clears until it is killed or told to stop.
const fs = require('node:fs')
const { get } = require('node:http')
const { buffer } = require('node:stream/consumers')
const { setImmediate: tick } = require('node:timers/promises')

const { role, seed, dir, build, killAt, kind, url } = JSON.parse(process.argv[2])
const valueOf = require('./value.cjs')
const { writeSync } = fs
const random = require('./random.cjs')(seed)

// A writer kills itself just before its nth call of one file system function, or half-way through that write.
let isArmed = false
if (killAt) {
  const { name, nth } = killAt
  let calls = 0
  const original = fs[name]
  fs[name] = (...args) => {
    const isChange = name !== 'openSync' || args[1] !== 'r'
    if (isArmed && isChange && ++calls === nth) {
      if (name === 'writeSync') original(args[0], args[1], 0, args[1].length >> 1)
      writeSync(1, `killed at ${name}\n`)
      process.kill(process.pid, 'SIGKILL')
    }
    return original(...args)
  }
}

const { cached, memoize, clear } = require(build).createMemo({ dir })
const load = async (n) => {
  await tick()
  return valueOf(n)
}

const KINDS = {
  value: (options, n) => cached.with({ ...options, name: 'load' })(load, n),
  replay: (options, n) =>
    cached
      .with(options)
      .replay(async () => ({ n, bytes: await buffer(await new Promise((done) => get(`${url}/${n}`, done))) })),
  async folder(options, n) {
    const fill = async (folder) => {
      fs.mkdirSync(`${folder}/deep`)
      fs.writeFileSync(`${folder}/deep/bytes`, (await load(n)).bytes)
      return n
    }
    const { path, value, remove } = await cached.with({ ...options, name: 'fill', version: n }).dir(fill)
    const bytes = fs.readFileSync(`${path}/deep/bytes`)
    await remove()
    return { n: value, bytes }
  },
}

async function step() {
  const n = Math.floor(random() * 6)
  if (role === 'clearer') return random() < 0.3 ? clear() : memoize(load, { name: 'load' }).invalidate(n)
  const options = {
    invalidate: role === 'writer' && random() < 0.6,
    maxHits: role === 'writer' ? 1 : undefined,
  }
  const value = await KINDS[kind ?? Object.keys(KINDS)[Math.floor(random() * 3)]](options, n)
  if (value.n !== n || !value.bytes.equals(valueOf(n).bytes)) writeSync(1, `wrong value for ${n}\n`)
}

async function main() {
  let isStopped = false
  process.on('SIGTERM', () => (isStopped = true))
  // So that a random moment falls in the work, and not in loading the code for it.
  if (role === 'writer' && !killAt) await step()
  writeSync(1, 'ready\n')
  isArmed = true
  let calls = 0
  for (; !isStopped; calls++) {
    await step()
    await (role === 'writer' ? tick() : new Promise((done) => setTimeout(done, role === 'reader' ? 1 : 15)))
  }
  writeSync(1, `calls ${calls}\n`)
}

main()
