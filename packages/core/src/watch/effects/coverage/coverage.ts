// A call's counts, as its entry keeps them and a hit adds them again.

import path from 'node:path'
import { types } from 'node:util'
import { attempt } from '../../../base/attempt.ts'
import { sha256 } from '../../../base/digest.ts'
import { pathFrom } from '../../../base/disk.ts'
import { getOrMake } from '../../../base/maps.ts'
import type { AnyFunction } from '../../../base/reflect.ts'
import { hasListeningServer } from '../../../base/system.ts'
import type { StoredCounts } from '../../../codec/entry.ts'
import type { KeyContext } from '../../../key/context.ts'
import { FunctionReader } from '../../../key/runtime/function-info.ts'
import { isMock } from '../../../key/runtime/mocks.ts'
import type { Walk } from '../../../key/walk/walk.ts'
import type { Watcher } from '../../watcher.ts'
import type { IstanbulProvider, V8Provider } from '../runner.ts'
import { IstanbulMeter } from './istanbul.ts'
import type { Meter } from './meter.ts'
import { Recording } from './recording.ts'
import { Scripts } from './scripts.ts'
import { V8Meter } from './v8.ts'

/** Which of an entry's sets of counts is a call's. */
export interface Slot {
  name: string
  /** Whether the call is known to reach measured code, or may without its key showing that. */
  isNeeded: boolean
}

const LOADS_MODULE = 'it loads a measured module'

/** A realm's memos share one. */
const meters = new WeakMap<object, Meter>()

export class Coverage {
  readonly #provider: IstanbulProvider | V8Provider
  readonly #context: KeyContext
  readonly #scripts: Scripts
  readonly #meter: Meter
  readonly #places = new WeakMap<AnyFunction, string>()

  constructor(provider: IstanbulProvider | V8Provider, context: KeyContext) {
    this.#provider = provider
    this.#context = context
    this.#scripts = new Scripts(provider.modules, context)
    this.#meter = getOrMake(meters, provider, () =>
      provider.kind === 'v8' ? new V8Meter(provider, this.#scripts) : new IstanbulMeter(provider),
    )
  }

  /**
   * Like functions in two files have one key, and which files are measured is no part of it. So the slot goes by where
   * each measured function is. `hidden` is a function that `name` keeps out of the key.
   */
  slotOf(walk: Walk, hidden: AnyFunction | undefined): Slot {
    const functions = [...walk.visits().map(({ fn }) => fn), ...(hidden ? [hidden] : [])]
    const places = functions.map((fn) => getOrMake(this.#places, fn, () => this.#placeOf(fn)))
    // A server in this process is reached by its address alone.
    const isOpenEnded = hidden !== undefined || hasListeningServer()
    const imported = this.#measuredImports(walk)
    const digest = sha256(JSON.stringify([places, imported, isOpenEnded && this.#provider.scope]))
    return {
      name: `${this.#provider.name} ${digest.slice(0, 12)}`,
      isNeeded: isOpenEnded || imported.length > 0 || places.some(Boolean),
    }
  }

  /** Why the call's counts would depend on what ran before it. */
  doubtAbout(walk: Walk): string | undefined {
    if (this.#measuredImports(walk).length > 0) return LOADS_MODULE
    const { filled, fillable } = walk.bookkeeping
    return filled.size + fillable.size > 0 ? 'it uses a value that is made only once, at its first use' : undefined
  }

  /** The same, by what it was seen to do. */
  doubtAfter({ modules, hasStartedAny }: Watcher): string | undefined {
    if ([...modules].some(this.#provider.isMeasured)) return LOADS_MODULE
    // Vitest can measure child processes, through this variable.
    return hasStartedAny && process.env.NODE_V8_COVERAGE ? 'it starts a process that is measured' : undefined
  }

  record({ isNeeded }: Slot): Recording {
    return new Recording(this.#meter, isNeeded)
  }

  /** Or why they cannot be kept. */
  toStored({ counts, problem }: Recording): StoredCounts | string {
    if (problem) return problem
    const stored: StoredCounts = {}
    for (const [file, each] of counts) {
      const script = this.#scripts.of(file)
      const rows = script && attempt(() => this.#meter.toRows(each, script) ?? LOADS_MODULE)
      if (typeof rows !== 'object') return rows ?? `the code of ${this.#spell(file)} cannot be read`
      stored[this.#spell(file)] = rows
    }
    return stored
  }

  /** Returns what adds the counts, or undefined unless all of them fit the code as it is now. */
  prepare(stored: StoredCounts): (() => void) | undefined {
    const fitted: [file: string, counts: unknown[]][] = []
    for (const [name, rows] of Object.entries(stored)) {
      const file = path.resolve(this.#context.root, name)
      if (!this.#provider.isMeasured(file) && !this.#isCounted(file)) continue
      const script = this.#scripts.of(file)
      const counts = script && rows.map((row) => this.#meter.fromRow(row, script))
      if (!counts?.length || counts.includes(undefined) || !this.#isCounted(file)) return undefined
      fitted.push([file, counts.flat()])
    }
    return () => {
      for (const [file, counts] of fitted) this.#meter.add(file, counts)
    }
  }

  /** For a file that is loaded, Istanbul's counters tell for certain. */
  #isCounted(file: string): boolean {
    return this.#provider.kind === 'v8' ? this.#provider.isMeasured(file) : file in this.#provider.counters()
  }

  #spell(file: string): string {
    return pathFrom(this.#context.root, file)
  }

  #measuredImports({ bookkeeping }: Walk): string[] {
    const files = [...bookkeeping.imported].filter(this.#provider.isMeasured).map((file) => this.#spell(file))
    return bookkeeping.importsAny ? [...files, '*'] : files
  }

  /** '' for a function that is not measured. */
  #placeOf(fn: AnyFunction): string {
    if (types.isProxy(fn) || isMock(fn)) return ''
    const info = new FunctionReader(this.#context).info(fn)
    const { origin, text, line } = info
    const file = origin.kind === 'project' ? this.#scripts.fileOf(info) : origin.kind === 'library' ? origin.file : ''
    if (!path.isAbsolute(file) || !this.#isCounted(file)) return ''
    const unit = this.#scripts.of(file)?.unitOfFunction(text, line)
    return `${this.#spell(file)} ${unit?.id}`
  }
}
