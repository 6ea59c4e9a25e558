// The project's loaded modules as they run, after the runner's transforms, and what each does as it loads.
import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { readText } from '../../base/disk.ts'
import { BoundedMap, getOrMake } from '../../base/maps.ts'
import { fileOfUrl, scriptSource, scriptUrls } from '../../key/runtime/scripts.ts'
import { analyzeModule, MODULE_VERSION, type ModuleFacts } from '../../key/syntax/module/index.ts'
import { findImport } from '../../key/walk/imports.ts'
import { isYarnRuntime } from '../../libraries/yarn.ts'
import type { WatchContext } from '../context.ts'
import { isWithin } from '../files/places.ts'
import { OWN_FOLDER } from '../hooks/stack.ts'

/** By code, since Jest compiles each module again for every test file. */
const factsByCode = new BoundedMap<string, ModuleFacts | null>(5000)
const sources = new BoundedMap<string, string>(5000)
const programs = new WeakMap<WatchContext, Program>()

const isOwnModule = (id: string) =>
  !id.includes('node_modules') && !id.endsWith('.json') && !isWithin(id, OWN_FOLDER) && !isYarnRuntime(id)

/** Vite puts a module's source map after its code. */
export function withoutMap(code: string): string {
  const at = code.lastIndexOf('\n//# ')
  return at < 0 || /\n\s*\S/.test(code.slice(at + 1)) ? code.trimEnd() : withoutMap(code.slice(0, at))
}

function* loadedIn(context: WatchContext): Iterable<[string, () => string | undefined]> {
  const { runner, globals } = context
  // Vitest leaves `require` to Node.
  const required = runner && globals === globalThis ? Object.keys(context.requireCache()) : []
  for (const file of required) if (/\.c?js$/.test(file)) yield [file, () => readText(file)]
  for (const [id, code] of runner?.compiler.loaded() ?? []) yield [id, () => code]
  for (const [id, url] of runner ? [] : scriptUrls()) {
    if (path.isAbsolute(fileOfUrl(url))) {
      yield [fileOfUrl(url), () => getOrMake(sources, id, () => scriptSource(id) ?? '')]
    }
  }
}

const sizeOf = ({ runner }: WatchContext) => runner?.compiler.count() ?? scriptUrls().size

export class Program {
  /** By file, or by the id of a module that a plugin makes up. */
  readonly code = new Map<string, string>()
  readonly context: WatchContext
  readonly #size: number
  readonly #facts = new Map<string, ModuleFacts | null>()
  readonly #resolved = new Map<string, string>()

  /** The same one until another module is loaded. */
  static of(context: WatchContext): Program {
    const known = programs.get(context)
    return known && known.#size === sizeOf(context) ? known : programs.set(context, new Program(context)).get(context)!
  }

  private constructor(context: WatchContext) {
    this.context = context
    this.#size = sizeOf(context)
    for (const [id, read] of loadedIn(context)) {
      const code = isOwnModule(id) && read()
      if (code) this.code.set(id, code)
    }
  }

  /** Undefined where it is not loaded, or cannot be parsed. */
  facts(file: string): ModuleFacts | undefined {
    const find = () => {
      const code = withoutMap(this.code.get(file) ?? '')
      const analyze = () => attempt(() => analyzeModule(code)) ?? null
      const remember = () => this.context.notes.remember('syntax', `module ${MODULE_VERSION} ${code}`, analyze)
      return this.code.has(file) ? getOrMake(factsByCode, code, remember) : null
    }
    return getOrMake(this.#facts, file, find) ?? undefined
  }

  /** From 0. */
  lineAt(file: string, offset: number): number {
    return this.code.get(file)!.slice(0, offset).split('\n').length - 1
  }

  /** '' for one of Node's own, and for one that is not there. */
  resolve(specifier: string, importer: string): string {
    const { runner, root } = this.context
    const find = () =>
      attempt(() => runner?.compiler.resolve(specifier, importer)) ?? findImport(specifier, importer, root)
    return specifier
      ? getOrMake(this.#resolved, `${path.dirname(importer)}\0${specifier}`, () => find() ?? '')
      : importer
  }
}
