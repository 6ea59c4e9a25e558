// Taking V8's counts resets them, and nothing can be added to them. So what was taken, and what hits have added, is
// held here until the runner takes its own, and is then put in with that.
import type { Profiler } from 'node:inspector'
import { pathToFileURL } from 'node:url'
import { attempt } from '../../../base/attempt.ts'
import { getOrMake } from '../../../base/maps.ts'
import { takeEveryGetterAsCounted } from '../../../base/module-exports.ts'
import { fileOfUrl } from '../../../key/runtime/scripts.ts'
import type { Span } from '../../../key/syntax/outline.ts'
import type { V8Provider } from '../runner.ts'
import { inPairs, isCount, type Meter, type Row } from './meter.ts'
import { addStep, rangesOf, type Steps, stepsOf } from './ranges.ts'
import type { Script } from './script.ts'
import type { Scripts } from './scripts.ts'

/** One function's counts. */
interface Count {
  name: string
  start: number
  end: number
  hasBlocks: boolean
  steps: Steps
}

type Functions = Map<string, Count>

function toCount({ functionName, isBlockCoverage, ranges }: Profiler.FunctionCoverage): Count {
  const { startOffset: start, endOffset: end } = ranges[0]!
  return { name: functionName, start, end, hasBlocks: isBlockCoverage, steps: stepsOf(ranges) }
}

/** A class's two initialisers may have one span. */
const idOf = ({ name, start, end }: Count) => `${start} ${end} ${name.startsWith('<') ? name : ''}`

function addUp(counts: Count[], sums: Functions = new Map()): Functions {
  for (const count of counts) {
    const sum = getOrMake(sums, idOf(count), () => ({ ...count, steps: new Map() }))
    sum.hasBlocks ||= count.hasBlocks
    for (const [at, by] of count.steps) addStep(sum.steps, at, by)
  }
  return sums
}

/** In V8's order: by where they start, each before those inside it. */
function merge(last: Profiler.FunctionCoverage[], held: Functions, branches: Span[]): Profiler.FunctionCoverage[] {
  const isHeld = (each: Profiler.FunctionCoverage) => held.has(idOf(toCount(each)))
  const sums = addUp([...last.filter(isHeld).map(toCount), ...held.values()])
  const summed = [...sums.values()].map(({ name, start, end, hasBlocks, steps }) => ({
    functionName: name,
    ranges: rangesOf(steps, [start, end], branches),
    isBlockCoverage: hasBlocks,
  }))
  return [...last.filter((each) => !isHeld(each)), ...summed].sort(
    ({ ranges: [a] }, { ranges: [b] }) => a!.startOffset - b!.startOffset || b!.endOffset - a!.endOffset,
  )
}

export class V8Meter implements Meter<Count> {
  readonly #provider: V8Provider
  readonly #scripts: Scripts
  /** What was taken, by script. */
  readonly #held = new Map<string, { url: string; functions: Functions }>()
  /** What hits have added, by file: in all, and since the last take. */
  readonly #ofHits = new Map<string, Functions>()
  readonly #added = new Map<string, Functions>()

  constructor(provider: V8Provider, scripts: Scripts) {
    this.#provider = provider
    this.#scripts = scripts
    takeEveryGetterAsCounted()
    provider.beforeReport((taken) => attempt(() => this.#amend(taken)) ?? taken)
  }

  take(): Map<string, Count[]> {
    const taken = new Map([...this.#added].map(([file, functions]) => [file, [...functions.values()]]))
    this.#added.clear()
    for (const { scriptId, url, functions } of this.#provider.take()) {
      const file = url.startsWith('file:') ? fileOfUrl(url) : undefined
      const isMeasured = file !== undefined && this.#provider.isMeasured(file)
      if (!isMeasured && (!file || file.includes('node_modules'))) continue
      const counts = functions.map(toCount)
      const held = this.#hold(scriptId, url, counts)
      if (!isMeasured || counts.every(({ steps }) => steps.size === 0)) continue
      // A function has blocks once it has run, which for one that did not run just now was some other code's doing.
      const ranEarlier = (count: Count) => count.steps.size === 0 && held.get(idOf(count))!.steps.size > 0
      getOrMake(taken, file, () => []).push(
        ...counts.map((each) => (ranEarlier(each) ? { ...each, hasBlocks: false } : each)),
      )
    }
    return taken
  }

  add(file: string, counts: Count[]): void {
    for (const byFile of [this.#ofHits, this.#added]) byFile.set(file, addUp(counts, byFile.get(file)))
  }

  /** A row has the function's name, whether it has blocks, its span, and then its steps as pairs. */
  toRows(counts: Count[], script: Script): Row[] | undefined {
    const rows: Row[] = []
    for (const { name, start, end, hasBlocks, steps } of addUp(counts).values()) {
      const unit = script.unitAround(start, end)
      if (!unit) return undefined
      const pairs = [...steps].sort(([a], [b]) => a - b).flatMap(([at, by]) => [at - unit.start, by])
      rows.push([unit.id, name, Number(hasBlocks), start - unit.start, end - unit.start, ...pairs])
    }
    return rows
  }

  fromRow([id, name, hasBlocks, from, to, ...numbers]: Row, script: Script): Count[] | undefined {
    const unit = script.unitWithId(id)
    if (!unit || typeof name !== 'string') return undefined
    if (!isCount(from) || !isCount(to) || from > to || unit.start + to > unit.end) return undefined
    const steps: Steps = new Map()
    let [next, count] = [from, 0]
    for (const [at, by] of inPairs(numbers)) {
      if (!isCount(at) || at < next || at > to || typeof by !== 'number' || !isCount((count += by))) return undefined
      steps.set(unit.start + at, by)
      next = at + 1
    }
    return [{ name, start: unit.start + from, end: unit.start + to, hasBlocks: hasBlocks === 1, steps }]
  }

  #hold(scriptId: string, url: string, counts: Count[]): Functions {
    return addUp(counts, getOrMake(this.#held, scriptId, () => ({ url, functions: new Map() })).functions)
  }

  #amend(taken: Profiler.ScriptCoverage[]): Profiler.ScriptCoverage[] {
    const byId = new Map(taken.map((script) => [script.scriptId, script]))
    // A module that was loaded again is several scripts, which the runner adds up.
    const known = [...this.#held]
      .map(([scriptId, { url }]) => ({ scriptId, url }))
      .concat(this.#ofHits.size > 0 ? taken : [])
    const byFile = new Map(known.map((script) => [fileOfUrl(script.url), script]))
    for (const [file, functions] of this.#ofHits) {
      const { scriptId, url } = byFile.get(file) ?? { scriptId: file, url: pathToFileURL(file).href }
      this.#hold(scriptId, url, [...functions.values()])
    }
    for (const [scriptId, { url, functions }] of this.#held) {
      const file = fileOfUrl(url)
      const branches = (this.#provider.isMeasured(file) && this.#scripts.of(file)?.branches) || []
      byId.set(scriptId, { scriptId, url, functions: merge(byId.get(scriptId)?.functions ?? [], functions, branches) })
    }
    for (const each of [this.#held, this.#ofHits, this.#added]) each.clear()
    return [...byId.values()]
  }
}
