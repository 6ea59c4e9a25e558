// A script as it runs, after the runner's transforms, with the functions that counts are kept relative to.
import { attempt } from '../../../base/attempt.ts'
import { BoundedMap, getOrMake } from '../../../base/maps.ts'
import type { KeyContext } from '../../../key/context.ts'
import { scriptSource } from '../../../key/runtime/scripts.ts'
import { OUTLINE_VERSION, type Outline, outlineOf, type Span } from '../../../key/syntax/outline.ts'

export interface Unit {
  id: string
  start: number
  end: number
}

export class Script {
  readonly id: string
  readonly source: string
  readonly branches: Span[]
  readonly #units: Unit[]
  readonly #byId: Map<string, Unit>

  constructor(id: string, source: string, { units, branches }: Outline) {
    this.id = id
    this.source = source
    this.branches = branches
    this.#units = units.map(([id, start, end]) => ({ id, start, end }))
    this.#byId = new Map(this.#units.map((unit) => [unit.id, unit]))
  }

  unitWithId(id: string): Unit | undefined {
    return this.#byId.get(id)
  }

  /** The innermost one; undefined for code that runs as the module loads. */
  unitAround(start: number, end: number): Unit | undefined {
    return this.#units.findLast((unit) => unit.start <= start && end <= unit.end)
  }

  /** For a function with this text. `line`, from 0, tells it from its twins. */
  unitOfFunction(text: string, line: number): Unit | undefined {
    const { source } = this
    const endsBefore = (start: number) => source.slice(0, start + text.length).split('\n').length <= line
    let start = source.indexOf(text)
    for (let next; (next = source.indexOf(text, start + 1)) >= 0 && endsBefore(start); ) start = next
    return start < 0 ? undefined : this.unitAround(start, start + text.length)
  }
}

const scripts = new BoundedMap<string, Script | null>(5000)
/** Jest compiles each module again for every test file. */
const outlines = new BoundedMap<string, Outline>(2000)

/** Undefined where it has been collected, or cannot be parsed. */
export function scriptWithId(id: string | undefined, { notes }: KeyContext): Script | undefined {
  if (id === undefined) return undefined
  const read = () => {
    const source = scriptSource(id)!
    const subject = `outline ${OUTLINE_VERSION} ${source}`
    const outline = getOrMake(outlines, source, () => notes.remember('syntax', subject, () => outlineOf(source)))
    return new Script(id, source, outline)
  }
  return getOrMake(scripts, id, () => attempt(read) ?? null) ?? undefined
}
