// Some parts of the project's modules, with all that they refer to. A module's variables are gone once it has loaded,
// unless a function keeps them, so this goes by code and not by value.
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { sha256 } from '../../base/digest.ts'
import { readText } from '../../base/disk.ts'
import { originOfFile, packageFolder } from '../../key/runtime/origin.ts'
import type { Export } from '../../key/syntax/module/index.ts'
import type { Part } from '../../key/syntax/module/parts.ts'
import type { Link } from '../../key/syntax/module/tree.ts'
import { moduleMocks } from '../../key/walk/module-mocks.ts'
import { isIncidental } from '../environment/names.ts'
import { readBy, type Span } from '../files/reads-before-call.ts'
import type { Watcher } from '../watcher.ts'
import { withImports } from './loaded.ts'
import type { Program } from './program.ts'

/** Where an export is made: in this module, or in those whose exports it passes on. */
export function exportsNamed(
  program: Program,
  file: string,
  name: string,
  seen = new Set<string>(),
): [string, Export | undefined][] {
  const facts = program.facts(file)
  if (!facts) return [[file, undefined]]
  if (seen.size === seen.add(file).size) return []
  const own = (test: (each: string) => boolean) =>
    facts.exports.flatMap(([each, found]): [string, Export][] => (test(each) ? [[file, found]] : []))
  const named = own((each) => each === name)
  // A CommonJS module's default export is all of it.
  const isWhole = name === '' || (name === 'default' && named.length === 0)
  if (!isWhole && named.length > 0) return [...named, ...own((each) => each === '')]
  const forwarded = facts.stars.flatMap((star) => exportsNamed(program, program.resolve(star, file), name, seen))
  return [...own((each) => isWhole || each === ''), ...forwarded]
}

/** The files that may make a mock of one: those that ask for it, and its twin in `__mocks__`. */
function mocksOf(file: string, program: Program): string[] {
  const { dir, name } = path.parse(file)
  const { context } = program
  const all = moduleMocks(context)
  const named = all.filter(
    ([specifier, by]) => specifier && !isBuiltin(specifier) && (program.resolve(specifier, by) || file) === file,
  )
  const isMocked = () =>
    context.runner?.compiler
      .mocks()
      .some((mock) => (mock.file ?? program.resolve(mock.name, mock.importer ?? '')) === file)
  // Any of those that compute a name may be the one that asked.
  const asking = named.length === 0 && isMocked() ? all.filter(([specifier]) => !specifier) : named
  const twins = [...program.code.keys()].filter((each) => each.startsWith(path.join(dir, '__mocks__', `${name}.`)))
  return [...asking.map(([, by]) => by), ...twins]
}

export class Slice {
  readonly #program: Program
  readonly #seen = new Map<Part | string, number>()
  readonly #parts: [file: string, part: Part][] = []
  readonly #wholes: [file: string, digest: string][] = []
  readonly #packages = new Set<string>()
  #text = ''

  constructor(program: Program, starts: [file: string, part: number | Link][]) {
    this.#program = program
    const pending: [string, number | Link][] = [...starts]
    for (const [file, use] of pending) pending.push(...this.#follow(file, use))
  }

  get digest(): string {
    return sha256(this.#text).slice(0, 16)
  }

  /** The parts, and the files that count whole, each with its digest. */
  get pieces(): [file: string, digest: string][] {
    return [...this.#parts.map(([file, { digest }]): [string, string] => [file, digest]), ...this.#wholes]
  }

  /** Has a miss count what the slice takes from outside the code. `subject` is what it is of, in words. */
  tell(watcher: Watcher, subject: string): void {
    for (const [, { variables, parameter }] of this.#parts) {
      if (parameter) watcher.doubt(`${subject} use the parameter ${parameter}, whose value cannot be read`)
      if (variables.includes('')) watcher.used('environment', 'values')
      for (const name of variables) if (name && !isIncidental(name)) watcher.used('env', name)
    }
    for (const folder of this.#packages) watcher.paths.read('file', path.join(folder, 'package.json'))
    watcher.sources.push(readBy(() => this.#parts.flatMap(([file, part]) => this.#spansOf(file, part))))
  }

  #spansOf(file: string, { ranges }: Part): Span[] {
    const lineAt = (at: number) => this.#program.lineAt(file, at) + 1
    return ranges.map(([start, end]) => ({ file, from: lineAt(start), to: lineAt(end) }))
  }

  #isNew(each: Part | string): boolean {
    const place = this.#seen.get(each)
    if (place === undefined) this.#seen.set(each, this.#seen.size)
    else this.#text += `#${place};`
    return place === undefined
  }

  /** Gives what it leads on to. */
  #follow(file: string, use: number | Link): [string, number | Link][] {
    const program = this.#program
    if (typeof use === 'number') {
      const part = program.facts(file)!.parts[use]!
      if (!this.#isNew(part)) return []
      this.#text += `${part.digest};`
      this.#parts.push([file, part])
      return part.uses.map((each) => [file, each])
    }
    const [specifier, name] = use
    const target = program.resolve(specifier, file)
    if (!this.#isNew(`${target || specifier} ${name}`)) return []
    // Another spelling of the import may be all that tells two of a package's files apart.
    this.#text += `${name} of ${/^([./]|file:)/.test(specifier) ? '' : specifier};`
    const makers = exportsNamed(program, target, name)
    // It may be exported in a way that we do not know.
    if (makers.length === 0) this.#addWhole(target)
    return makers.flatMap(([at, found]) => {
      if (!found && at) this.#addWhole(at)
      return found?.uses.map((each): [string, number | Link] => [at, each]) ?? []
    })
  }

  /** A package, or a file that has not been loaded as code: it may be data, or have a mock in its place. */
  #addWhole(file: string): void {
    const { context } = this.#program
    const origin = originOfFile(file, context.root)
    if (origin.kind === 'library') {
      this.#text += `${origin.name}/${origin.subpath};`
      this.#packages.add(packageFolder(origin))
      return
    }
    for (const each of new Set([...withImports([file], context.root), ...mocksOf(file, this.#program)])) {
      const digest = sha256((readText(each) ?? '').replaceAll('\r\n', '\n'))
      this.#wholes.push([each, digest])
      this.#text += `${digest};`
    }
  }
}
