// V8 gives a function's counts as nested ranges, and leaves out or joins those with equal counts. Some reporters make a
// branch of each range, so the sum of several takes must have the very ranges that one take would have had.
import type { Profiler } from 'node:inspector'
import type { Span } from '../../../key/syntax/outline.ts'

type Range = Profiler.CoverageRange

/** By how much the count changes at each offset, from the function's start on. Unlike ranges, these add up. */
export type Steps = Map<number, number>

export function addStep(steps: Steps, at: number, by: number): void {
  const sum = (steps.get(at) ?? 0) + by
  if (sum === 0) steps.delete(at)
  else steps.set(at, sum)
}

/** The first range is the whole function's, and each comes before those inside it. */
export function stepsOf(ranges: Range[]): Steps {
  const steps: Steps = new Map()
  const open: Range[] = []
  for (const range of ranges) {
    while (open.length > 1 && open.at(-1)!.endOffset <= range.startOffset) open.pop()
    const rise = range.count - (open.at(-1)?.count ?? 0)
    addStep(steps, range.startOffset, rise)
    if (range.endOffset < ranges[0]!.endOffset) addStep(steps, range.endOffset, -rise)
    open.push(range)
  }
  return steps
}

interface Block extends Range {
  inside: Block[]
}

/** Steps do not show whether a range lies inside its neighbour or beside it. The code's `branches` do. */
export function rangesOf(steps: Steps, [start, end]: Span, branches: Span[]): Range[] {
  const offsets = [...steps.keys()].sort((a, b) => a - b)
  const counts: number[] = []
  for (const at of offsets) counts.push((counts.at(-1) ?? 0) + steps.get(at)!)
  const countAt = (offset: number) => counts[offsets.findLastIndex((at) => at <= offset)] ?? 0
  const stepsIn = (from: number, to: number) => offsets.filter((at) => at > from && at < to)
  const waiting = branches.filter(([from, to]) => from >= start && to <= end && stepsIn(from, to).length > 0)

  function blockOf(from: number, to: number): Block {
    const block: Block = { startOffset: from, endOffset: to, count: countAt(from), inside: [] }
    const add = (child: Block): void => {
      if (child.count === block.count) return child.inside.forEach(add)
      const last = block.inside.at(-1)
      // V8 joins neighbours only where the first has nothing inside it.
      const joins = last?.endOffset === child.startOffset && last.count === child.count && last.inside.length === 0
      block.inside.push(joins ? { ...child, startOffset: block.inside.pop()!.startOffset } : child)
    }
    for (let at = from; at < to; ) {
      const [nextBranch = to] = waiting[0] ?? []
      const [isBranch, limit] = [nextBranch === at, Math.min(nextBranch, to)]
      const until = isBranch ? waiting.shift()![1] : (stepsIn(at, limit)[0] ?? limit)
      add(isBranch ? blockOf(at, until) : { startOffset: at, endOffset: until, count: countAt(at), inside: [] })
      at = until
    }
    return block
  }

  const flatten = ({ inside, ...range }: Block): Range[] => [range, ...inside.flatMap(flatten)]
  return flatten(blockOf(start, end))
}
