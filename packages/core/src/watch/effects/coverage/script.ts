// A script as it runs, after the runner's transforms, with the functions that counts are kept relative to.
import type { Outline, Span } from '../../../key/syntax/outline.ts'

export interface Unit {
  id: string
  start: number
  end: number
}

export class Script {
  readonly source: string
  readonly branches: Span[]
  readonly #units: Unit[]
  readonly #byId: Map<string, Unit>

  constructor(source: string, { units, branches }: Outline) {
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
