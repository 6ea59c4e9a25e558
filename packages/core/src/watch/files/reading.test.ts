import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { tempDir } from '../../../test-support.ts'
import { Reading } from './reading.ts'
import { statOf } from './stat.ts'

test("a path's stats are those of node:fs, for each kind of path", () => {
  const dir = tempDir()
  const at = (name) => path.join(dir, name)
  fs.writeFileSync(at('file'), 'jug')
  fs.symlinkSync(at('file'), at('link'))
  fs.symlinkSync(at('absent'), at('dangling'))
  const told = (stats) => {
    const { mode, ino, size, mtimeMs, ctimeMs, birthtimeMs } = stats ?? {}
    return [
      mode,
      ino,
      size,
      mtimeMs,
      ctimeMs,
      birthtimeMs,
      stats?.isFile(),
      stats?.isDirectory(),
      stats?.isSymbolicLink(),
    ]
  }
  for (const how of ['stat', 'lstat']) {
    for (const file of ['.', 'file', 'link', 'dangling', 'absent'].map(at)) {
      expect(told(statOf(file, how))).toEqual(told(fs[`${how}Sync`](file, { throwIfNoEntry: false })))
    }
    expect(statOf(at('file/below'), how)).toBeUndefined()
  }
})

test('a reading stands for a later one only while its path is as it found it', async () => {
  const dir = tempDir()
  const at = (name) => path.join(dir, name)
  fs.writeFileSync(at('file'), 'jug')
  fs.symlinkSync('nowhere', at('link'))
  await sleep(100)
  const kinds = { file: 'file', link: 'link', absent: 'path', '.': 'folder' }
  const readAll = () => Object.entries(kinds).map(([name, kind]) => new Reading(kind, at(name)))
  const first = readAll()
  const stillStand = () => readAll().map((later, i) => first[i].isLike(later))
  first[0].conclude()
  expect(stillStand()).toEqual([true, true, true, true])

  fs.writeFileSync(at('file'), 'mug')
  fs.unlinkSync(at('link'))
  fs.symlinkSync('elsewhere', at('link'))
  fs.writeFileSync(at('absent'), '')
  first[2].conclude()
  fs.renameSync(at('absent'), at('other'))
  expect(stillStand()).toEqual([false, false, false, false])
})
