import { getOrMake } from '../../base/maps.ts'
import { isUnfilled, type Slot } from '../runtime/lazy.ts'

/** One import of one of the project's files, by a call's code or by a file that this imports as it runs. */
export interface ImportLink {
  /** '' for the call's code. */
  importer: string
  specifier: string
  file: string
  /** The exports that the call's code takes; '' for all. */
  names?: string[] | undefined
}

/** The state that a call's code keeps for itself, and that is no input of the call. */
export class Bookkeeping {
  /** Properties that are no part of their object: filled lazily, or only ever written. */
  readonly omitted = new Map<object, Map<string, 'lazy' | 'written'>>()
  /** Lazily filled variables, as `scriptId name`, with their values: a script may have several of one name. */
  readonly lazyVariables = new Map<string, unknown[]>()
  /** Memo tables, which count as if they were empty. */
  readonly tables = new Set<object>()
  /** The lazy slots and memo tables that hold something, and those that the call may fill, as `scriptId name`. */
  readonly filled = new Set<string>()
  readonly fillable = new Set<string>()
  /** The last step of each name that the code writes to. */
  readonly written = new Set<string>()
  /** The project's modules that the code imports as it runs, and whether it also does so by a computed name. */
  readonly imported = new Set<string>()
  importsAny = false
  readonly links: ImportLink[] = []
  /** Whether it imports anything at all as it runs. */
  importsInside = false
  /** The scripts whose code hands the environment to a child, which the key leaves out. */
  readonly handingOn = new Set<string>()
  /** The folders of the packages that the code reaches. */
  readonly packages = new Set<string>()

  noteSlot({ scriptId, name, value }: Pick<Slot, 'scriptId' | 'name' | 'value'>): void {
    const slots = isUnfilled(value) ? this.fillable : this.filled
    slots.add(`${scriptId} ${name}`)
  }

  omit(object: object, property: string, why: 'lazy' | 'written'): void {
    const properties = getOrMake(this.omitted, object, () => new Map())
    if (why === 'lazy' || !properties.has(property)) properties.set(property, why)
  }
}
