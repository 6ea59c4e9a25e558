// Taking V8's counts resets them, and nothing can be added to them. So what was taken, and what hits have added, is
// held here until the runner takes its own, and is then put in with that.
import type { Profiler } from 'node:inspector'
import { attempt } from '../../../base/attempt.ts'
import { getOrMake } from '../../../base/maps.ts'
import type { KeyContext } from '../../../key/context.ts'
import { fileOfUrl, latestScript, scriptUrls } from '../../../key/runtime/scripts.ts'
import type { V8Provider } from '../runner.ts'
import { inPairs, isCount, type Meter, type Row } from './meter.ts'
import { addStep, rangesOf, type Steps, stepsOf } from './ranges.ts'
import { type Script, scriptWithId } from './script.ts'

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

export class V8Meter implements Meter<Count> {
  readonly #provider: V8Provider
  readonly #context: KeyContext
  /** By script. */
  readonly #held = new Map<string, { url: string; functions: Functions }>()
  /** What hits have added since the last take. */
  #added = new Map<string, Count[]>()

  constructor(provider: V8Provider, context: KeyContext) {
    this.#provider = provider
    this.#context = context
    provider.beforeReport((taken) => attempt(() => this.#amend(taken)) ?? taken)
  }

  take(): Map<string, Count[]> {
    const taken = this.#added
    this.#added = new Map()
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
    const id = latestScript(file)!
    this.#hold(id, scriptUrls().get(id)!, counts)
    this.#added.set(file, [...addUp([...(this.#added.get(file) ?? []), ...counts]).values()])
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
    if (
      !unit ||
      typeof name !== 'string' ||
      !isCount(from) ||
      !isCount(to) ||
      from > to ||
      unit.start + to > unit.end
    ) {
      return undefined
    }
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
    for (const [scriptId, { url, functions: held }] of this.#held) {
      const last = byId.get(scriptId)?.functions ?? []
      const isMeasured = this.#provider.isMeasured(fileOfUrl(url))
      const branches = (isMeasured && scriptWithId(scriptId, this.#context)?.branches) || []
      const untouched = last.filter((each) => !held.has(idOf(toCount(each))))
      const sums = addUp([...last.filter((each) => !untouched.includes(each)).map(toCount), ...held.values()])
      const functions = [...sums.values()].map(({ name, start, end, hasBlocks, steps }) => ({
        functionName: name,
        ranges: rangesOf(steps, [start, end], branches),
        isBlockCoverage: hasBlocks,
      }))
      const inOrder = [...untouched, ...functions].sort(
        ({ ranges: [a] }, { ranges: [b] }) => a!.startOffset - b!.startOffset || b!.endOffset - a!.endOffset,
      )
      byId.set(scriptId, { scriptId, url, functions: inOrder })
    }
    this.#held.clear()
    this.#added.clear()
    return [...byId.values()]
  }
}
