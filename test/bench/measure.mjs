import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import { Bench } from 'tinybench'

export const REPO = path.resolve(import.meta.dirname, '../..')
// Importing testmemo hooks the file system, which the others must not pay for.
const binding = process.binding('fs')
const unhooked = Object.fromEntries(Object.entries(binding).filter(([, value]) => typeof value === 'function'))
export const { createMemo } = await import(path.join(REPO, 'dist/index.mjs'))

const hooked = Object.fromEntries(Object.keys(unhooked).map((name) => [name, binding[name]]))
export const useHooks = (isOn) => Object.assign(binding, isOn ? hooked : unhooked)
useHooks(false)

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'testmemo-bench-')))
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }))
export const newDir = () => fs.mkdtempSync(path.join(scratch, 'd'))

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

/**
 * The median milliseconds of each contender, `{ run, check }`. They take turns over several rounds, starting with
 * another one each time, so that the machine's drift reaches them alike. Each result is checked before and after.
 */
export async function race(contenders, { rounds = 7, time = 150, iterations = 3, warmup = true } = {}) {
  const names = Object.keys(contenders)
  const samples = Object.fromEntries(names.map((name) => [name, []]))
  for (const { run, check } of Object.values(contenders)) await check(await run())
  for (let round = 0; round < rounds; round++) {
    for (const name of names.map((_, i) => names[(i + round) % names.length])) {
      const { run, check } = contenders[name]
      let last
      useHooks(name.startsWith('testmemo'))
      globalThis.gc?.()
      const bench = new Bench({ time, iterations, warmup, warmupTime: time / 3, warmupIterations: 1, throws: true })
      const [task] = await bench.add(name, async () => void (last = await run()), { async: true }).run()
      samples[name].push(task.result.latency.p50)
      useHooks(false)
      await check(last)
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(samples[name])]))
}

/** The median milliseconds of contenders that take turns. A check is not timed, and follows every run. */
export async function inTurns(contenders, rounds, runsPerTurn = 1) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]))
  for (let round = 0; round <= rounds; round++) {
    for (const [name, { run, check }] of Object.entries(contenders)) {
      for (let i = 0; i < runsPerTurn; i++) {
        const startedAt = performance.now()
        const copy = await run()
        // The first round builds.
        if (round > 0) times[name].push(performance.now() - startedAt)
        await check(copy)
      }
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]))
}

/** A row of the report: our figure over the smallest of the others. */
export function row(work, { testmemo, ...others }, target, unit = 'ms') {
  const [baseline, best] = Object.entries(others).sort((a, b) => a[1] - b[1])[0]
  return { work, unit, testmemo, baseline, others, ratio: testmemo / best, target }
}

/** Runs one of jobs.mjs in a process of its own, and gives its time and how far it raised the peak memory. */
export function inFreshProcess(job, ...args) {
  const run = () =>
    JSON.parse(execFileSync(process.execPath, [path.join(import.meta.dirname, 'jobs.mjs'), job, ...args.map(String)]))
  const results = [run(), run(), run()]
  return { ms: median(results.map(({ ms }) => ms)), megabytes: median(results.map(({ megabytes }) => megabytes)) }
}

/** One of test/support, which is written in TypeScript. */
export async function importSupport(name) {
  const inVitest = createRequire(fs.realpathSync(path.join(REPO, 'node_modules/vitest/package.json')))
  const { runnerImport } = await import(inVitest.resolve('vite'))
  return (await runnerImport(path.join(REPO, 'test/support', name))).module
}

/** From output that ends with that of bash's `times`, whose last line has the user and system time of its children. */
export function cpuTimeIn(output) {
  const times = [
    ...output
      .trim()
      .split('\n')
      .at(-1)
      .matchAll(/(\d+)m([\d.]+)s/g),
  ]
  assert.equal(times.length, 2, output)
  return times.reduce((sum, [, minutes, seconds]) => sum + 60_000 * minutes + 1000 * seconds, 0)
}
