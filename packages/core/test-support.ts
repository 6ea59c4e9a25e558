// For the unit tests: the public functions over the engine's source, each test with a cache folder of its own.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { onTestFinished, vi } from 'vitest'
import * as engine from '../engine/src/index.ts'
import { createApi } from './src/api/create-api.ts'
import * as system from './src/base/system.ts'

export const api = createApi(engine)
export const SEEDED = { seed: 20_261_220, numRuns: 300 }

export function tempDir() {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'testmemo-unit-')))
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true }))
  return dir
}

export function openMemo(settings = {}) {
  const memo = api.createMemo({ dir: tempDir(), ...settings })
  onTestFinished(memo.close)
  return memo
}

/** Replaces one of the file system's functions, as testmemo sees it, for this test. */
export function breakFs(name, replace) {
  const original = system.fs[name]
  const spy = vi.spyOn(system.fs, name).mockImplementation((...args) => replace(original, ...args))
  onTestFinished(() => spy.mockRestore())
  return spy
}

export const fsError = (code) => Object.assign(new Error(`${code}: injected`), { code, syscall: 'test' })

/** The lines that testmemo prints during this test. */
export function capturePrinted(onWrite = (write, ...args) => write(...args)) {
  const lines = []
  breakFs('writeSync', (write, fd, bytes, ...rest) => {
    if (fd !== 2) return onWrite(write, fd, bytes, ...rest)
    lines.push(String(bytes).trimEnd())
    return bytes.length
  })
  return lines
}

export function gate() {
  let open
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { open, opened }
}
