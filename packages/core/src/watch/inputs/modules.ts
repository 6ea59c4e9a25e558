// The modules that a call imports as it runs. One that is loaded already is not read again, and Node has no hook for
// importing an ES module, so this errs towards counting a loaded module that the call may not have asked for.
import Module from 'node:module'
import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { sha256 } from '../../base/digest.ts'
import { findUp } from '../../base/disk.ts'
import { BoundedMap, getOrMake } from '../../base/maps.ts'
import { isThenable, runSteps, type Steps, settle } from '../../base/steps.ts'
import type { Observation } from '../../codec/entry.ts'
import { scriptFile } from '../../key/runtime/scripts.ts'
import { MODULE_VERSION, moduleDigest } from '../../key/syntax/module/index.ts'
import { jestResolver, jestRuntime } from '../../libraries/jest.ts'
import type { WatchContext } from '../context.ts'
import { type Change } from '../files/paths.ts'
import { statOf } from '../files/stat.ts'
import { noticeCalls } from '../hooks/wrap.ts'
import { noteSought, onResolve } from '../modules/hook.ts'
import { loadedModules, withImports } from '../modules/loaded.ts'
import { Program, withoutMap } from '../modules/program.ts'
import { followRequire } from '../modules/required.ts'
import { placesOf } from '../packages/installed.ts'
import type { Surroundings } from '../surroundings.ts'
import type { Watcher } from '../watcher.ts'
import type { Input } from './input.ts'

const MANIFESTS = ['package.json', 'package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock']
const ENDINGS = ['', '.js', '.json', '.ts', '.cjs']

let isJestHooked = false

function hookRequire({ globals }: WatchContext): void {
  noticeCalls<Module>(Module.prototype, 'require', (parent, [name]) => noteSought(name, parent.filename))
  noticeCalls(Module, '_resolveFilename', onResolve)
  if (globals === globalThis || isJestHooked) return
  isJestHooked = true
  const loaded = Reflect.get(Module, '_cache')
  noticeCalls(jestRuntime(loaded), 'requireModule', (_, [from, name]) => noteSought(name, from))
  noticeCalls(jestResolver(loaded), 'resolveModule', (_, [from, name]) => noteSought(name, from))
}

/** Under Plug'n'Play, packages are read from inside zip files, which no hook sees. */
function noteYarnLock({ paths, surroundings }: Watcher): void {
  const folder = process.versions.pnp && findUp(surroundings.context.root, 'yarn.lock')
  if (folder) paths.read('file', path.join(folder, 'yarn.lock'))
}

/** The project's modules among those that were asked for. Of the rest, where each was looked for counts. */
function requested(watcher: Watcher): string[] {
  const { requests, paths, surroundings } = watcher
  if (watcher.hasStartedAny) noteYarnLock(watcher)
  if (requests.size === 0) return []
  const program = Program.of(surroundings.context)
  return [...requests.values()].flatMap(({ name, importer, isChilds }) => {
    const isPath = /^[.#/]/.test(name) || path.isAbsolute(name)
    const places = isPath ? [] : placesOf(name, importer)
    const installed = places.find((folder) => statOf(folder))
    if (installed) paths.read('path', installed)
    if (!isPath) noteYarnLock(watcher)
    if (installed && (isChilds || importer.includes('node_modules'))) return []
    const file = importer.includes('node_modules') && !isPath ? '' : program.resolve(name, importer)
    if (file) return isChilds || file.includes('node_modules') ? [] : file
    const absent = isPath ? ENDINGS.map((ending) => path.resolve(path.dirname(importer), name + ending)) : places
    for (const each of absent) if (surroundings.places.isInProject(each)) paths.read('path', each)
    return []
  })
}

/** What the project's own imports by a computed name could have given. */
function computed({ surroundings, paths }: Watcher): string[] {
  const { walk, context, functions } = surroundings
  const starts = functions.flatMap((fn) => {
    const { facts, scriptId } = walk.reader.info(fn)
    return facts?.importStarts.map((start) => ({ start, scriptId })) ?? []
  })
  for (const { start, scriptId } of starts) {
    const folder = () => path.resolve(path.dirname(scriptFile(scriptId)), start.replace(/[^/]*$/, ''))
    if (start.startsWith('.')) paths.read('folder', folder())
    // The name may be a package's.
    else for (const name of MANIFESTS) paths.read('file', path.join(context.root, name))
  }
  return starts.length > 0 ? [...loadedModules(context)] : []
}

const digests = new BoundedMap<string, string>(5000)

function digestOf(given: string, { notes }: WatchContext): string {
  const code = withoutMap(given)
  const work = () => attempt(() => moduleDigest(code)) ?? sha256(code).slice(0, 16)
  return getOrMake(digests, code, () => notes.remember('syntax', `digest ${MODULE_VERSION} ${code}`, work))
}

const nameOf = (id: string, { places }: Surroundings) => (path.isAbsolute(id) ? places.spell(id) : `\0${id}`)

function conclude(watcher: Watcher, loadedBefore: Set<string> | undefined): void {
  const { surroundings, paths, modules } = watcher
  const { context, places, walk } = surroundings
  const glimpsed = [...paths.glimpsed].filter((file) => places.isInProject(file))
  const { imported, importsAny } = walk.bookkeeping
  if (glimpsed.length + modules.length + imported.size === 0 && !importsAny && !loadedBefore) return
  const program = Program.of(context)
  const loaded = glimpsed.length > 0 ? loadedModules(context) : undefined
  const asked = [...modules, ...glimpsed.filter((file) => loaded!.has(file))]
  const files = [...withImports(asked, context.root), ...computed(watcher)]
  for (const file of files) paths.read('file', file)
  const compiler = context.runner?.compiler
  const fresh = loadedBefore ? [...program.code.keys()].filter((id) => !loadedBefore.has(id)) : []
  for (const id of compiler ? new Set([...files, ...imported, ...fresh]) : []) {
    const code = program.code.has(id) && !paths.isOwn(id) ? compiler!.compile(id) : undefined
    if (isThenable(code)) code.then(undefined, () => {})
    else if (code) watcher.keep(['module', nameOf(id, surroundings), digestOf(code, context)])
  }
}

/** The runner compiles each without running it. */
function* check(observations: Observation[], surroundings: Surroundings): Steps<Change[]> {
  const { context, places, subject } = surroundings
  const changes: Change[] = []
  for (const [, name, state] of observations) {
    const id = name.startsWith('\0') ? name.slice(1) : places.find(name)
    const mayCompile = !path.isAbsolute(id) || (places.counts(id) && statOf(id.replace(/\?.*/, '')))
    const compiled = mayCompile ? attempt(() => context.runner?.compiler.compile(id)) : undefined
    const waited = isThenable(compiled) ? Promise.resolve(compiled).catch(() => undefined) : compiled
    const code = isThenable(waited) && subject.isSync ? undefined : yield* settle(waited)
    if (code && digestOf(code, context) === state) continue
    const file = name.replaceAll('\0', '')
    changes.push({ subject: `file ${file}`, text: `${file} compiles to other code` })
  }
  return changes
}

export const modules: Input = {
  kinds: ['module'],
  follow(context) {
    context.runner?.compiler.follow?.()
    followRequire(context)
  },
  note(watcher) {
    const { context, walk } = watcher.surroundings
    hookRequire(context)
    const mayImport = context.runner && (walk.bookkeeping.imported.size > 0 || walk.bookkeeping.importsAny)
    const loadedBefore = mayImport ? new Set(Program.of(context).code.keys()) : undefined
    return { stop: () => void (watcher.modules = requested(watcher)), conclude: () => conclude(watcher, loadedBefore) }
  },
  check: (...args) => runSteps(check(...args)),
}
