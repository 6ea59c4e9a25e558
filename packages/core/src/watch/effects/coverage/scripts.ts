// Finds the script of a file or of a function. The debugger knows them all, but starting it costs a test file more than
// all of its hits do, so the runner's own modules are tried first.
import { attempt } from '../../../base/attempt.ts'
import { BoundedMap, getOrMake } from '../../../base/maps.ts'
import type { KeyContext } from '../../../key/context.ts'
import type { FunctionInfo } from '../../../key/runtime/function-info.ts'
import { hasDebugger, latestScript, scriptFile, scriptSource } from '../../../key/runtime/scripts.ts'
import { OUTLINE_VERSION, outlineOf } from '../../../key/syntax/outline.ts'
import type { Modules } from '../runner.ts'
import { Script } from './script.ts'

/** Searching more characters than this for functions takes longer than the debugger does. */
const MAX_SEARCHED = 20_000_000

const sources = new BoundedMap<string, string | undefined>(5000)
/** By source, since Jest compiles each module again for every test file. */
const scripts = new BoundedMap<string, Script | null>(5000)

export class Scripts {
  readonly #modules: Modules | undefined
  readonly #context: KeyContext
  readonly #files = new Map<string, string>()
  #searched = 0

  constructor(modules: Modules | undefined, context: KeyContext) {
    this.#modules = modules
    this.#context = context
  }

  fileOf({ scriptId, text }: FunctionInfo): string {
    return getOrMake(this.#files, scriptId, () => this.#search(text) ?? scriptFile(scriptId))
  }

  /** Undefined where it is not loaded, or cannot be parsed. */
  of(file: string): Script | undefined {
    const source = this.#modules?.sourceOf(file) ?? this.#fromDebugger(file)
    if (!source) return undefined
    const { notes } = this.#context
    const outline = () => notes.remember('syntax', `outline ${OUTLINE_VERSION} ${source}`, () => outlineOf(source))
    return getOrMake(scripts, source, () => attempt(() => new Script(source, outline())) ?? null) ?? undefined
  }

  #fromDebugger(file: string): string | undefined {
    const id = latestScript(file)
    return id && getOrMake(sources, id, () => scriptSource(id))
  }

  /** The one module that has a function's text. */
  #search(text: string): string | undefined {
    if (!this.#modules || hasDebugger() || this.#searched > MAX_SEARCHED) return undefined
    const having = [...this.#modules.all()].filter(([, code]) => {
      this.#searched += code.length
      return code.includes(text)
    })
    return having.length === 1 ? having[0]![0] : undefined
  }
}
