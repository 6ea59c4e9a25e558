// In plain Node. With an argument, it is a process that takes a lock and keeps it.
const assert = require('node:assert/strict')
const { spawn } = require('node:child_process')
const { once } = require('node:events')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const { setTimeout: sleep } = require('node:timers/promises')
const { createMemo } = require('testmemo')
const { openStore, storeContract } = require('testmemo/store')

const KEY = 'a'.repeat(64)
const newDir = () => fs.mkdtempSync(path.join(os.tmpdir(), 'checks-'))
const checks = []
const check = (name, run) => checks.push([name, run])

storeContract(check, () => openStore('disk', { dir: newDir() }))

check("a live holder keeps its lock, and a dead one's is free although its process id is in use again", async () => {
  const dir = newDir()
  const [holder, other] = [dir, newDir()].map((each) =>
    spawn(process.execPath, [__filename, each], { stdio: 'ignore' }),
  )
  while (!fs.existsSync(path.join(dir, 'held'))) await sleep(50)
  const store = openStore('disk', { dir })
  assert.equal(store.lock(KEY), undefined)
  holder.kill()
  await once(holder, 'exit')
  const folder = path.join(dir, 'v1/locks', KEY)
  const [name] = fs.readdirSync(folder)
  fs.renameSync(path.join(folder, name), path.join(folder, name.replace(/-\d+/, `-${other.pid}`)))
  const lock = store.lock(KEY)
  other.kill()
  assert.ok(lock)
})

check('a path in the root has one key in two checkouts', async () => {
  const keyIn = (root) => {
    fs.writeFileSync(path.join(root, 'package.json'), '{}')
    const script = `require(${JSON.stringify(require.resolve('testmemo'))}).memoize(String).key(path.resolve('a.csv')).then((key) => fs.writeFileSync('key', key))`
    return once(spawn(process.execPath, ['-e', script], { cwd: root, stdio: 'ignore' }), 'exit').then(() =>
      fs.readFileSync(path.join(root, 'key'), 'utf8'),
    )
  }
  assert.equal(await keyIn(newDir()), await keyIn(newDir()))
})

check('reads, listings and probes are watched', async () => {
  const { cached } = createMemo({ dir: newDir() })
  const dir = newDir()
  const at = (name) => path.join(dir, name)
  const looks = [
    [() => fs.promises.readFile(at('a'), 'utf8'), () => fs.writeFileSync(at('a'), 'two')],
    [() => fs.readdirSync(dir), () => fs.writeFileSync(at('b'), '')],
    [() => fs.existsSync(at('c')), () => fs.mkdirSync(at('c'))],
  ]
  fs.writeFileSync(at('a'), 'one')
  for (const [look, edit] of looks) {
    await cached(look)
    assert.equal((await cached.info(look)).status, 'hit')
    edit()
    assert.deepEqual(await cached(look), await look())
  }
})

async function main() {
  for (const [name, run] of checks) {
    await run().catch((error) => {
      console.log(`FAILED ${name}`, error)
      process.exitCode = 1
    })
  }
  if (!process.exitCode) console.log(`all ${checks.length} checks passed`)
}

if (process.argv[2]) {
  openStore('disk', { dir: process.argv[2] }).lock(KEY)
  fs.writeFileSync(path.join(process.argv[2], 'held'), '')
  setInterval(() => {}, 1000)
} else main()
