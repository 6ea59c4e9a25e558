import { createHash } from 'node:crypto'
import fs from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { capturePrinted, openMemo, SEEDED } from '../../test-support.ts'
import { DiskStore } from '../store/disk.ts'

const VALUE = {
  text: 'right',
  at: new Date(5),
  bytes: Buffer.from('bytes'),
  rows: Array.from({ length: 40 }, (_, id) => ({ id })),
}
const load = (n) => ({ ...VALUE, n })

const mutation = fc.oneof(
  fc.tuple(fc.nat(), fc.nat(7)).map(
    ([at, bit]) =>
      (bytes) =>
        bytes.map((byte, i) => (i === at % bytes.length ? byte ^ (1 << bit) : byte)),
  ),
  fc.tuple(fc.nat(95), fc.nat(255)).map(
    ([at, byte]) =>
      (bytes) =>
        Buffer.from(bytes).fill(byte, at, Math.min(at + 4, bytes.length)),
  ),
  fc.nat().map((at) => (bytes) => bytes.subarray(0, at % bytes.length)),
  fc.tuple(fc.nat(), fc.nat(20), fc.uint8Array()).map(
    ([at, cut, extra]) =>
      (bytes) =>
        Buffer.concat([bytes.subarray(0, at % bytes.length), extra, bytes.subarray((at % bytes.length) + cut)]),
  ),
  fc
    .nat()
    .map(
      (at) => (bytes, other) =>
        Buffer.concat([bytes.subarray(0, at % bytes.length), other.subarray(at % bytes.length)]),
    ),
)

function withChecksum(bytes) {
  const copy = Buffer.from(bytes)
  if (copy.length > 40) createHash('sha256').update(copy.subarray(40)).digest().copy(copy, 8)
  return copy
}

test.each([
  ['an entry', undefined, (bytes) => bytes],
  ['a sealed entry', 'passphrase', (bytes) => bytes],
  ['a sealed entry whose checksum is then corrected', 'passphrase', withChecksum],
])('any mutation of %s gives the right value or a miss', async (_, secret, disguise) => {
  capturePrinted()
  const { cached, dir } = openMemo({ secret })
  const fileOf = async (n) => new DiskStore(dir).fileOf((await cached.info(load, n)).key)
  const file = await fileOf(1)
  const [whole, other] = [fs.readFileSync(file), fs.readFileSync(await fileOf(2))]
  let misses = 0
  await fc.assert(
    fc.asyncProperty(mutation, async (mutate) => {
      fs.writeFileSync(file, disguise(mutate(whole, other)))
      const { value, status } = await cached.info(load, 1)
      expect(value).toStrictEqual(load(1))
      if (status === 'miss') misses++
    }),
    { ...SEEDED, numRuns: 1000 },
  )
  expect(misses).toBeGreaterThan(800)
})

test.each([
  ['it is empty', (file) => fs.writeFileSync(file, '')],
  ['it is cut short', (file) => fs.truncateSync(file, 200)],
  ['its checksum is wrong', (file) => fs.appendFileSync(file, 'x')],
  ['it is not a testmemo entry', (file) => fs.writeFileSync(file, '<html>')],
  ['it is not a testmemo entry', (file) => [fs.rmSync(file), fs.mkdirSync(`${file}/inside`, { recursive: true })]],
  ['it belongs to another key', (file, other) => fs.copyFileSync(other, file)],
  [
    'it is in format 2, and this version reads 1',
    (file) => fs.writeFileSync(file, fs.readFileSync(file).fill(2, 4, 5)),
  ],
])('damage is a miss with one warning, and heals: %s', async (problem, damage) => {
  const printed = capturePrinted()
  const { cached, dir } = openMemo({ version: String(damage) })
  const fileOf = async (n) => new DiskStore(dir).fileOf((await cached.info(load, n)).key)
  damage(await fileOf(1), await fileOf(2))
  expect(await cached.info(load, 1)).toMatchObject({ value: load(1), reason: `the entry is damaged: ${problem}` })
  expect((await cached.info(load, 1)).status).toBe('hit')
  expect(printed).toEqual([expect.stringContaining(problem)])
})
