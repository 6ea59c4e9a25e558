// The project's loaded modules as they run, after the runner's transforms, and what each does as it loads.
import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { BoundedMap, getOrMake } from '../../base/maps.ts'
import { fileOfUrl, scriptSource, scriptUrls } from '../../key/runtime/scripts.ts'
import { analyzeModule, MODULE_VERSION, type ModuleFacts } from '../../key/syntax/module/index.ts'
import { findImport } from '../../key/walk/imports.ts'
import { isYarnRuntime } from '../../libraries/yarn.ts'
import type { WatchContext } from '../context.ts'
import { isWithin } from '../files/places.ts'
import { OWN_FOLDER } from '../hooks/stack.ts'
import { requiredIn } from './required.ts'

/** By file, or by the id of a module that a plugin makes up. */
type Code = Map<string, string>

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

/** A script is never taken back or changed, so their number stands for them. */
let scripts: { count: number; code: Code } | undefined

/** As V8 has them. This starts the debugger. */
function scriptsCode(): Code {
  if (scripts?.count === scriptUrls().size) return scripts.code
  const code: Code = new Map()
  for (const [id, url] of scriptUrls()) {
    const file = fileOfUrl(url)
    const source = path.isAbsolute(file) && isOwnModule(file) && getOrMake(sources, id, () => scriptSource(id) ?? '')
    if (source) code.set(file, source)
  }
  scripts = { count: scriptUrls().size, code }
  return code
}

function codeIn(context: WatchContext): Code {
  if (!context.runner) return scriptsCode()
  const required = requiredIn(context)
  const code: Code = new Map(required.some(([, text]) => text === null) ? scriptsCode() : [])
  for (const modules of [required, context.runner.compiler.loaded()]) {
    for (const [id, text] of modules) if (text && isOwnModule(id)) code.set(id, text)
  }
  return code
}

function isSame(a: Code, b: Code): boolean {
  for (const [id, text] of a === b ? [] : a) if (b.get(id) !== text) return false
  return a.size === b.size
}

export class Program {
  readonly code: Code
  readonly context: WatchContext
  readonly #facts = new Map<string, ModuleFacts | null>()
  readonly #resolved = new Map<string, string>()

  /** The same one until another of the project's modules is loaded, or one is loaded with other code. */
  static of(context: WatchContext): Program {
    const [known, code] = [programs.get(context), codeIn(context)]
    return known && isSame(known.code, code) ? known : programs.set(context, new Program(context, code)).get(context)!
  }

  private constructor(context: WatchContext, code: Code) {
    this.context = context
    this.code = code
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
