import { getOrMake } from '../../base/maps.ts'
import { invalidOption } from '../../base/units.ts'

/** A tree of ignored paths. `all` marks where one ends. */
export interface Ignored {
  all: boolean
  below: Map<string, Ignored>
}

const STEP = /\.?([^.[\]\s]+)|\[\s*(?:(\d+)|"((?:[^"\\]|\\.)*)"|'([^']*)')\s*\]/gy

/** The steps of an input's name, as an explanation prints it or as code spells it. */
export function parseInputName(name: string): string[] {
  const text = name
    .trim()
    .replace(/^(captured |code of )/, '')
    .replace(/^(process|import\.meta)\.env\b/, 'env')
  const steps = [...text.matchAll(STEP)]
  if (text === '' || steps.map((step) => step[0]).join('') !== text) {
    throw invalidOption(
      'ignore',
      name,
      "an input as an explanation prints it, such as 'args[0].traceId' or 'env.API_TOKEN'",
    )
  }
  return steps.map(([, word, index, quoted, single]) => word ?? index ?? single ?? JSON.parse(`"${quoted}"`))
}

export function toIgnored(names: readonly string[]): Ignored | undefined {
  if (names.length === 0) return undefined
  const root: Ignored = { all: false, below: new Map() }
  for (const name of names) {
    let node = root
    for (const step of parseInputName(name)) {
      node = getOrMake(node.below, step, () => ({ all: false, below: new Map() }))
    }
    node.all = true
  }
  return root
}

/** The part of the tree at `steps`, or the end of a path that covers them. */
export function ignoredAt(root: Ignored | undefined, steps: readonly string[]): Ignored | undefined {
  let node = root
  for (let i = 0; node && !node.all && i < steps.length; i++) node = node.below.get(steps[i]!)
  return node
}
