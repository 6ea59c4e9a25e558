// Sees what is read of process.env, which is a proxy for as long as any call is watched.
import { inspect, types } from 'node:util'
import { getOrMake } from '../../base/maps.ts'
import { isOwnAccess } from '../../base/own-access.ts'
import { asOwnWork } from '../../base/own-work.ts'
import { type Globals, hooked, unhooked } from '../../base/reflect.ts'
import { type Listener, listeners, running } from '../hooks/listeners.ts'
import { isLoading, isProjects, isRunnersWork, packageOf, rulesAt, stackFrames } from '../hooks/stack.ts'
import { noticeCalls } from '../hooks/wrap.ts'
import { isCounted, isIncidental, isNodes } from './names.ts'

const proxies = new WeakMap<object, object>()
const watchers = new WeakMap<Globals, number>()

/** Code that has asked for all the names. If it goes on to read each in turn, it is making a copy. */
let listing: { names: string[]; read: number; onCopy(): void; onLook(read: string[]): void } | undefined

export function endListing(): void {
  const ended = listing
  listing = undefined
  if (ended?.read === ended?.names.length) ended?.onCopy()
  else ended!.onLook(ended!.names.slice(0, ended!.read))
}

function noteRead(name: string, all: Listener[], isOwnCode: () => boolean): void {
  for (const listener of isNodes(name) || isIncidental(name) ? [] : all) {
    const { ownVariables } = listener
    const counts = isCounted(name) ? ownVariables !== 'never' || !isOwnCode() : ownVariables === 'always' && isOwnCode()
    if (counts) listener.used('env', name)
  }
}

function onRead(name: PropertyKey): void {
  if (typeof name !== 'string' || isOwnAccess()) return
  const isInTurn = listing?.names[listing.read] === name
  if (isInTurn && ++listing!.read < listing!.names.length) return
  asOwnWork(() => {
    endListing()
    if (!isInTurn) noteRead(name, listeners(), () => stackFrames(10).slice(0, 1).some(isProjects))
  })
}

function onList(names: string[]): void {
  endListing()
  const frames = listeners().length > 0 ? stackFrames() : []
  const [first] = frames
  if (!first) return
  const rules = rulesAt(first)
  const isOwnCode = isProjects(first)
  const at = frames.findIndex(isProjects)
  // Many libraries look through it for their own debugging as they load. A child does all its work as it loads.
  const isLoaded = isLoading(at < 0 ? frames : frames.slice(0, at))
  const all = listeners().filter(
    (listener) =>
      !(isLoaded && listener.ownVariables !== 'always') &&
      !(isOwnCode && (listener.ownVariables === 'never' || listener.handsOn(first.file))),
  )
  // Node copies it for each child.
  const isIdle = first.file === 'node:child_process' || first.file === 'node:internal/worker' || isRunnersWork(frames)
  const note = (read: string[], isCopy: boolean) => {
    if (isIdle || rules?.startsPrograms || (isCopy && rules?.copiesEnvironment)) return
    const sought = rules?.variables
    for (const listener of all) {
      // All that a child does with the whole of it is a guess.
      const isGuess = listener.ownVariables === 'always' && !sought
      if (isGuess) listener.used('environment', isCopy ? 'values' : 'names')
      else listener.used('variables', sought ? packageOf(first.file) : '')
      if (isGuess && isCopy) continue
      for (const name of read) if (sought?.test(name) ?? true) noteRead(name, [listener], () => isOwnCode)
    }
  }
  listing = { names, read: 0, onCopy: () => note(names, true), onLook: (read) => note(read, false) }
}

/** `hidden` is a variable of ours, which the program is not to see. */
export function watchedEnvironment(env: NodeJS.ProcessEnv, hidden?: string): NodeJS.ProcessEnv {
  // Printing a proxy goes past its traps, to its target.
  const target = Object.defineProperty({}, inspect.custom, { configurable: true, value: () => ({ ...proxy }) })
  const proxy: NodeJS.ProcessEnv = new Proxy(target, {
    get(_, name) {
      if (!(name in Object.prototype)) onRead(name)
      return name === hidden ? undefined : Reflect.get(env, name)
    },
    has(_, name) {
      // A for…in loop asks this of each name.
      if (!listing?.names.includes(name as string)) onRead(name)
      return name !== hidden && name in env
    },
    ownKeys() {
      const names = Reflect.ownKeys(env).filter((name) => name !== hidden)
      if (!isOwnAccess()) asOwnWork(() => onList(names.filter((name) => typeof name === 'string')))
      return names
    },
    getOwnPropertyDescriptor: (_, name) => (name === hidden ? undefined : Reflect.getOwnPropertyDescriptor(env, name)),
    // The real object takes no receiver but itself.
    set: (_, name, value) => Reflect.set(env, name, value),
    defineProperty: (_, name, descriptor) => Reflect.defineProperty(env, name, descriptor),
    deleteProperty: (_, name) => Reflect.deleteProperty(env, name),
    getPrototypeOf: () => Object.getPrototypeOf(env),
  })
  hooked.set(proxy, env)
  return proxy
}

/** A proxy cannot be cloned, so a message that holds this one, near its top, is given the object behind it. */
function withoutProxy(value: unknown, depth = 4): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (types.isProxy(value)) return unhooked(value)
  const isPlain = Array.isArray(value)
    ? value.length < 100
    : !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
  let copy: object | undefined
  for (const key of depth > 0 && isPlain ? Object.keys(value) : []) {
    const field = Object.getOwnPropertyDescriptor(value, key)!.value
    const real = withoutProxy(field, depth - 1)
    if (!Object.is(real, field)) Reflect.set((copy ??= Array.isArray(value) ? [...value] : { ...value }), key, real)
  }
  return copy ?? value
}

export function beforeCloning(_: unknown, args: unknown[]): void {
  if (running.size > 0 && args.length > 0) args[0] = withoutProxy(args[0])
}

export function hookStructuredClone(globals: Globals): void {
  // Node defines it at its first use.
  if (Reflect.get(globals, 'structuredClone')) noticeCalls(globals, 'structuredClone', beforeCloning)
}

/** Returns the function that ends this one's share. */
export function watchEnvironment(globals: Globals): () => void {
  const { process } = globals
  if (!process?.env) return () => {}
  hookStructuredClone(globals)
  const count = (by: number) => watchers.set(globals, (watchers.get(globals) ?? 0) + by).get(globals)!
  const { env } = process
  if (!hooked.has(env)) process.env = getOrMake(proxies, env, () => watchedEnvironment(env)) as NodeJS.ProcessEnv
  count(1)
  return () => {
    if (count(-1) === 0 && hooked.has(process.env)) process.env = hooked.get(process.env) as NodeJS.ProcessEnv
  }
}
