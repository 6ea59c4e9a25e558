// What stays true of a function for as long as it lives, kept so that a later call need not ask again.
import path from 'node:path'
import { types } from 'node:util'
import { attempt } from '../../base/attempt.ts'
import { pathFrom, readText } from '../../base/disk.ts'
import {
  boundParts,
  type Internals,
  internalsOf,
  internalsOfAll,
  learnParts,
  proxyParts,
  type Scope,
  valuesIn,
} from '../../base/inspector.ts'
import { BoundedMap, getOrMake } from '../../base/maps.ts'
import {
  type AnyFunction,
  BOUND_TEXT,
  isNative,
  isObject,
  isRealFunction,
  ownValue,
  textOf,
} from '../../base/reflect.ts'
import type { KeyContext } from '../context.ts'
import { analyze } from '../syntax/analyze.ts'
import { FACTS_VERSION, type Facts, textDigest } from '../syntax/facts.ts'
import { topLevelFunctions, topLevelNames } from '../syntax/whole-script.ts'
import { areFinal, type Captures, capturesIn } from './captures.ts'
import { type Manifests, type Origin, originOfFile } from './origin.ts'
import { isScriptOf } from './script-proof.ts'
import { hasDebugger, scriptFile } from './scripts.ts'

export interface FunctionInfo {
  text: string
  origin: Origin
  scriptId: string
  /** Where it starts in its script, from 0. */
  line: number
  facts?: Facts
  /** For a library's or Node's function: how many scopes, from the innermost, belong to the call that made it. */
  madeFrom?: number
  /** Another function with the very same scopes, so that one reading serves both. */
  neighbour?: AnyFunction
  /** Set once it is known that its variables will never hold anything else; false while that is in doubt. */
  captures?: Captures | false
  /** Whether its file makes it only once. */
  isTopLevel?: boolean
  /** What rules have made of its text. */
  signature?: string
  couldBeArrow?: boolean
  couldWrap?: boolean
  /** Set where every outer name is a global, so that there is nothing to read anew. */
  globalScope?: Scope[]
}

const infos = new WeakMap<AnyFunction, FunctionInfo>()
const originsByScript = new BoundedMap<string, Origin>(20_000)
const factsByText = new BoundedMap<string, Facts>(5000)
const topLevelsByScript = new BoundedMap<string, Set<string>>(2000)
const functionsByScript = new BoundedMap<string, Set<string>>(2000)

/** A scope this large is a bundle's, whatever wraps it. */
const BUNDLE_SCOPE = 200
const COMMONJS_NAMES = ['require', 'module', 'exports', '__filename', '__dirname']

const NATIVE: Origin = { kind: 'native' }

/** With every field, so that all have one shape. */
const newInfo = (text: string, origin: Origin, scriptId: string, line: number): FunctionInfo => ({
  text,
  origin,
  scriptId,
  line,
  facts: undefined,
  madeFrom: undefined,
  neighbour: undefined,
  captures: undefined,
  isTopLevel: undefined,
  signature: undefined,
  couldBeArrow: undefined,
  couldWrap: undefined,
  globalScope: undefined,
})

const isUnknown = (value: unknown): value is AnyFunction =>
  isRealFunction(value) && !infos.has(value) && !isNative(textOf(value))

function wrappedBy(fn: AnyFunction): unknown[] {
  if (!types.isProxy(fn)) return [boundParts(fn)?.target]
  const [target, handler] = proxyParts(fn)
  return isObject(handler) ? [target, ownValue(handler, 'apply'), ownValue(handler, 'construct')] : []
}

/** Reads functions for one key. Scopes are snapshots, so no reader outlives its key. */
export class FunctionReader {
  readonly #context: KeyContext
  readonly #scopes = new Map<AnyFunction, Scope[]>()
  readonly #firstInScope = new Map<string, AnyFunction[]>()
  #manifests: Manifests | undefined

  constructor(context: KeyContext) {
    this.#context = context
  }

  info(fn: AnyFunction): FunctionInfo {
    let info = infos.get(fn)
    if (info) return info
    const text = textOf(fn)
    info = isNative(text) ? newInfo(text, NATIVE, '', 0) : this.#learn(fn, text, internalsOf(fn))
    infos.set(fn, info)
    return info
  }

  /** Reads, in one go, those of some values that are functions of which nothing is known yet. */
  learnAll(values: unknown[]): void {
    this.#readAll(values.filter(isUnknown))
  }

  /** The same for functions that are about to be visited, with all that a visit would ask about one by one. */
  readAhead(functions: AnyFunction[]): void {
    const wanted: AnyFunction[] = []
    const wrappers: AnyFunction[] = []
    for (const fn of functions) {
      const info = infos.get(fn)
      if (info) {
        const isToReread = info.captures === false && !info.globalScope && (info.neighbour ?? fn) === fn
        if (isToReread && !this.#scopes.has(fn)) wanted.push(fn)
      } else if (isUnknown(fn)) wanted.push(fn)
      else if (types.isProxy(fn) || textOf(fn) === BOUND_TEXT) wrappers.push(fn)
    }
    learnParts(wrappers)
    this.#readAll([...wanted, ...wrappers.flatMap(wrappedBy).filter(isUnknown)])
  }

  #readAll(given: AnyFunction[]): void {
    if (given.length < 2) return
    const functions = [...new Set(given)]
    for (const [i, internals] of internalsOfAll(functions).entries()) {
      const fn = functions[i]!
      this.#scopes.set(fn, internals.scopes)
      getOrMake(infos, fn, () => this.#learn(fn, textOf(fn), internals))
    }
  }

  /** The outer variables that it reads, of its innermost `depth` scopes. Throws where its text cannot be parsed. */
  captures(fn: AnyFunction, depth = Infinity): Captures {
    const info = this.info(fn)
    if (info.captures) return info.captures
    const captures = capturesIn(this.scopes(fn), this.facts(fn).reads, depth)
    const isFinal = !info.globalScope && areFinal(captures, info, info.captures === false, this.#context)
    info.captures = isFinal && captures
    return captures
  }

  #learn(fn: AnyFunction, text: string, { scriptId = '', position, scopes }: Internals): FunctionInfo {
    this.#scopes.set(fn, scopes)
    const origin = getOrMake(originsByScript, scriptId, () => this.#findOrigin(fn, scriptId, `${position} ${text}`))
    return newInfo(text, origin, scriptId, Number.parseInt(position, 10))
  }

  /** Throws where the text cannot be parsed. */
  facts(fn: AnyFunction): Facts {
    const info = this.info(fn)
    info.facts ??= getOrMake(factsByText, info.text, () =>
      this.#context.notes.remember('syntax', `${FACTS_VERSION} ${info.text}`, () => analyze(info.text)),
    )
    return info.facts
  }

  scopes(fn: AnyFunction): Scope[] {
    const info = this.info(fn)
    if (info.globalScope) return info.globalScope
    const source = info.neighbour ?? fn
    const scopes = getOrMake(this.#scopes, source, () => internalsOf(source).scopes)
    if (!info.neighbour && info.facts && info.origin.kind === 'project') this.#findShortcut(fn, info, scopes)
    return scopes
  }

  /** The scopes that tell a library's function from others made by the same code. Its module's state is left out. */
  madeFrom(fn: AnyFunction): number {
    const info = this.info(fn)
    if (info.madeFrom !== undefined) return info.madeFrom
    const scopes = this.scopes(fn)
    let count = scopes.findIndex(
      ({ description, object }) =>
        /^(Module|Script|Global)/.test(description) || Object.keys(object).length >= BUNDLE_SCOPE,
    )
    const isInScript = count > 0 && /^(Script|Global)/.test(scopes[count]!.description)
    if (isInScript && this.#isFileScope(scopes[count - 1]!, info)) count--
    info.madeFrom = Math.max(count, 0)
    return info.madeFrom
  }

  /** Whether a library's file makes this function once, so that its properties are the module's own state. */
  isTopLevel(fn: AnyFunction): boolean {
    const info = this.info(fn)
    const { origin, scriptId, text } = info
    if (origin.kind !== 'library') return false
    const find = () => new Set(this.#ofFile(origin.file, 'functions', topLevelFunctions))
    const digests = getOrMake(functionsByScript, scriptId, find)
    return (info.isTopLevel ??= digests.has(textDigest(text)))
  }

  #ofFile(file: string, question: string, answer: (source: string) => string[]): string[] {
    const source = readText(file) ?? ''
    return this.#context.notes.remember('syntax', `${question} ${source}`, () => attempt(() => answer(source)) ?? [])
  }

  /** V8 leaves out a scope from which nothing is captured, so the outermost one may be a factory's and not the file's. */
  #isFileScope({ object }: Scope, { origin, scriptId }: FunctionInfo): boolean {
    if (origin.kind !== 'library') return true
    const names = Object.keys(object)
    if (names.includes('require')) return true
    const find = () => new Set([...this.#ofFile(origin.file, 'top', topLevelNames), ...COMMONJS_NAMES])
    const declared = getOrMake(topLevelsByScript, scriptId, find)
    return names.every((name) => declared.has(name))
  }

  #findOrigin(fn: AnyFunction, scriptId: string, signature: string): Origin {
    const { notes, root } = this.#context
    const noted = notes.read<Origin | string>('origins', signature)
    if (typeof noted === 'object') return noted
    // Two installed versions of a package share most of their text, so a noted file is only a guess until proven.
    const guess = noted && path.resolve(root, noted)
    if (guess && !hasDebugger() && isScriptOf(guess, fn, scriptId, this.#context)) return this.#originOf(guess)
    const origin = this.#originOf(scriptFile(scriptId))
    const note = origin.kind === 'library' ? pathFrom(root, origin.file) : origin
    if (note !== noted) notes.write('origins', signature, note)
    return origin
  }

  #originOf(file: string): Origin {
    return originOfFile(file, this.#context.root, (this.#manifests ??= new Map()))
  }

  #findShortcut(fn: AnyFunction, info: FunctionInfo, scopes: Scope[]): void {
    const closures = scopes.filter((scope) => scope.description !== 'Global')
    const isCaptured = (name: string) => closures.some((scope) => name in scope.object)
    if (!info.facts!.reads.some((read) => isCaptured(read.root))) {
      info.globalScope = scopes.slice(closures.length)
      return
    }
    // Two functions whose innermost scopes each hold both of them were declared side by side.
    const holds = (chain: Scope[], ...members: AnyFunction[]) => {
      const values = valuesIn(chain[0]!)
      return chain.length === scopes.length && members.every((member) => values.includes(member))
    }
    info.neighbour = fn
    if (!holds(scopes, fn)) return
    const others = getOrMake(this.#firstInScope, info.scriptId, () => [])
    const other = others.find((each) => holds(scopes, each) && holds(this.#scopes.get(each)!, each, fn))
    if (other) info.neighbour = other
    else others.push(fn)
  }
}
