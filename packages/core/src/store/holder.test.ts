import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { breakFs, fsError, tempDir } from '../../test-support.ts'
import { isHolderAlive, isProcessAlive, machineId } from './holder.ts'

test.each([
  ['is younger than the lock has only its id', 60_000, false],
  ['was there before the lock may be its holder', 0, true],
])('with no /proc, a process that %s', (_, lockAge, isAlive) => {
  const child = spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)'])
  onTestFinished(() => child.kill())
  const file = path.join(tempDir(), 'lock')
  fs.writeFileSync(file, '')
  const name = [machineId(), child.pid, 20, fs.statSync(file, { bigint: true }).ino, '0'.repeat(16)].join('-')
  breakFs('existsSync', (exists, at) => !at.startsWith('/proc') && exists(at))
  breakFs('statSync', (stat, at, options) => {
    if (at.startsWith('/proc')) throw fsError('ENOENT')
    return { ...stat(at, options), ctimeMs: BigInt(Date.now() - lockAge) }
  })
  expect(isHolderAlive(file, name)).toBe(isAlive)
})

test.runIf(process.platform === 'linux')('a killed process that nobody collects is not alive', async () => {
  const parent = spawn('sh', ['-c', 'sleep 30 & echo $!; exec sleep 30'])
  onTestFinished(() => parent.kill())
  const pid = Number(String(await once(parent.stdout, 'data')))
  // The shell would collect its child, which `sleep` does not.
  await expect.poll(() => fs.readFileSync(`/proc/${parent.pid}/comm`, 'utf8')).toBe('sleep\n')
  expect(isProcessAlive(pid)).toBe(true)
  process.kill(pid, 'SIGKILL')
  await expect.poll(() => isProcessAlive(pid)).toBe(false)
  expect(process.kill(pid, 0)).toBe(true)
})
