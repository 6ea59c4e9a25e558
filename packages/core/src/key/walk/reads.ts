// Adds to the key what a function reads from outside itself.

import { types } from 'node:util'
import { attempt } from '../../base/attempt.ts'
import { getOrMake } from '../../base/maps.ts'
import { type AnyFunction, ownValue, unhooked } from '../../base/reflect.ts'
import { rulesFor } from '../../libraries/index.ts'
import { CLOCK, environmentVariables, surroundingName } from '../runtime/globals.ts'
import { isSelfFilled } from '../runtime/lazy.ts'
import { isDouble } from '../runtime/mocks.ts'
import { type Facts, SELF } from '../syntax/facts.ts'
import { goesToChildren } from './child-environment.ts'
import { rulesOf } from './library-functions.ts'
import { noteTable } from './memo-tables.ts'
import { type End, follow, isImport, type Start, valueAt } from './paths.ts'
import { readsOnReceiver } from './receivers.ts'
import { along, asMethod, below, type Via, type Visit, type Walk } from './walk.ts'

/** Adds the reads of `fn`. For a library's function, only those of its innermost `madeFrom` scopes. */
export function addReads(visit: Visit, fn: AnyFunction, walk: Walk, madeFrom?: number): void {
  const { reads, tables } = walk.factsOf(fn)
  if (reads.length === 0) return
  const captures = walk.reader.captures(fn, madeFrom)
  const { scriptId, origin } = walk.reader.info(fn)
  const starts: Start[] = []
  const rules = origin.kind === 'library' ? rulesFor(origin.name) : undefined
  for (let i = 0; i < reads.length; i++) {
    const read = reads[i]!
    const { root } = read
    if (root === 'this' || (root === SELF && read.use !== 'fill')) continue
    const captured = captures.get(root)
    if ((madeFrom !== undefined && !captured) || rules?.workingVariables?.test(root)) continue
    if (rules?.scratchVariables?.test(root) && walk.narrow()) continue
    const via = below(visit, [root === SELF ? visit.label : root])
    via.isHeld = via.isCalledOnHolder = undefined
    via.isForeign = madeFrom !== undefined
    const isGlobal = root !== SELF && !captured
    const value = isGlobal
      ? attempt(() => Reflect.get(walk.globals, root))
      : root === SELF
        ? visit.fn
        : unhooked(captured!.value)
    const holder = isGlobal ? walk.globals : undefined
    starts.push({ read, via, scriptId, id: `${visit.id}r${i}`, byLibrary: madeFrom !== undefined, value, holder })
    if (read.takers && walk.isWatched) starts.at(-1)!.isHandedOn = () => goesToChildren(read.takers!, starts, walk)
  }
  if (madeFrom === undefined) noteTables(starts, tables, walk)
  addStarts(starts, walk)
}

export function addReceiver(method: AnyFunction, holder: object, via: Via, walk: Walk): void {
  addReadsOfThis(readsOnReceiver(method, holder, via, walk), walk)
}

/** `starts` are one function's reads of its `this`. */
export function addReadsOfThis(starts: Start[], walk: Walk): void {
  const reader = starts[0]?.reader
  if (reader) noteTables(starts, walk.factsOf(reader).tables, walk)
  addStarts(starts, walk)
}

function noteTables(starts: Start[], tables: Facts['tables'], walk: Walk): void {
  for (const { root, path } of tables) {
    const start = starts.find(({ read }) => read.root === root)
    const table = valueAt(start, path, walk)
    if (!start || start.holder) continue
    noteTable(
      table,
      { name: path[0] ?? root, scriptId: start.scriptId, kind: path[0] ? 'own field' : 'variable' },
      walk,
    )
  }
}

function addStarts(starts: Start[], walk: Walk): void {
  // What a library makes lazily, such as Express's router, is what its user then configures.
  for (const start of starts) if (start.read.use === 'fill' && !start.byLibrary) noteFill(start, walk)
  for (const start of starts) {
    const { read, value } = start
    const isHelper = typeof value === 'function' ? read.path.length === 0 : read.path.length === 1 && isImport(start)
    if (isHelper && (read.use === 'value' || read.use === 'call')) addRead(start, walk)
    else walk.later(() => addRead(start, walk))
  }
}

function noteFill(start: Start, walk: Walk): void {
  const { read, scriptId } = start
  const end = follow(start, walk)
  if (!end || end.left > 0) return
  const name = read.path.at(-1) ?? read.root
  const kind = !end.holder ? 'variable' : read.root === 'this' || read.root === SELF ? 'own field' : 'property'
  if (walk.isEnv(end.holder) || !isSelfFilled({ name, value: end.value, scriptId, kind })) return
  walk.bookkeeping.noteSlot({ scriptId, name, value: end.value })
  if (end.holder) walk.bookkeeping.omit(end.holder, name, 'lazy')
  else getOrMake(walk.bookkeeping.lazyVariables, `${scriptId} ${name}`, () => []).push(end.value)
}

function addRead(start: Start, walk: Walk): void {
  const { read } = start
  const end = follow(start, walk)
  if (read.use === 'write' || read.use === 'fill') walk.bookkeeping.written.add(read.path.at(-1) ?? read.root)
  if (!end || (walk.ignored && (walk.isIgnored(end.steps) || walk.isIgnored([read.root, ...read.path])))) return
  const { value, holder, left, accessor } = end
  if (start.byLibrary && holder && left === 0 && isLeftOut(holder, read.path.at(-1)!, walk)) return
  const via = along(start.via, end.steps, start.via.through?.concat(end.through) ?? end.through)
  const isMethod = left === 0 && typeof value === 'function' && (read.use === 'call' || read.use === 'append')
  const isOnlyWritten = read.use === 'write' && !accessor && !(left > 0 && types.isProxy(value))
  const isAppend = read.use === 'append' && isMethod && isCollection(holder!, value as AnyFunction, walk)
  if (isOnlyWritten || isAppend) {
    const steps = isAppend ? end.steps.slice(0, -1) : end.steps
    if (walk.seeksChanges) walk.addValue('written', isAppend ? holder : value, along(via, steps, via.through))
    return
  }

  if (addSurrounding(start, end, walk)) return
  walk.link(`${start.id}-${left}`)
  if (accessor) {
    const runs = [accessor.get, read.use === 'write' ? accessor.set : undefined].filter((each) => each !== undefined)
    for (const fn of runs) {
      addMethod(fn, value as object, along(via, [...end.steps, read.path.at(-left)!], via.through), walk)
    }
  } else if (isMethod) addMethod(value as AnyFunction, holder!, via, walk)
  else if (walk.isEnv(value) && start.isHandedOn?.() && walk.narrow()) walk.bookkeeping.handingOn.add(start.scriptId)
  else if (walk.isEnv(value)) {
    for (const [name, text] of environmentVariables(value as object)) {
      if (walk.isIgnored(['env', name])) continue
      walk.link(JSON.stringify(name))
      walk.addValue('env', text, { steps: ['env', name] })
    }
  } else {
    // An outer name is only a number in the code's digest, and a global that is not there has nothing else.
    if (start.holder && start.value === undefined) walk.link(read.root)
    const kind = holder && walk.isEnv(holder) ? 'env' : 'captured'
    walk.addValue(kind, read.use === 'type' && left === 0 ? typeof value : value, via)
  }
}

/** A property that a library reads, and that `ignore` or the package's rules name. */
const isLeftOut = (holder: object, name: string, walk: Walk) =>
  walk.userNames.ignoredIn(holder)?.has(name) || rulesOf(holder, walk)?.workingStatics?.test(name)

function addMethod(fn: AnyFunction, holder: object, via: Via, walk: Walk): void {
  walk.link(`f${walk.refer(fn, asMethod(via)).id}`)
  addReceiver(fn, holder, via, walk)
}

function isCollection(holder: object, method: AnyFunction, walk: Walk): boolean {
  const isBuiltIn =
    Array.isArray(holder) ||
    types.isMap(holder) ||
    types.isSet(holder) ||
    types.isWeakMap(holder) ||
    types.isWeakSet(holder)
  return isBuiltIn && !types.isProxy(method) && walk.reader.info(method).origin.kind === 'native'
}

/** The console, the clock and the process's methods count by name, unless the project has replaced them. */
function addSurrounding(start: Start, { value, steps }: End, walk: Walk): boolean {
  const isGlobal =
    start.holder !== undefined ||
    (start.value !== undefined && surroundingName(start.value, walk.globals) !== undefined)
  if (!isGlobal || start.via.inLibrary) return false
  const [first = '', second = ''] = steps
  const isOutput = first === 'console' || (first === 'process' && /^std(out|err)$/.test(second))
  const isClockOrProcess = typeof value === 'function' && (CLOCK.test(first) || first === 'process')
  const isReplaced = (fn: object) =>
    isDouble(fn) || (first !== 'process' && !ownValue(fn, 'clock') && walk.isProjectFunction(fn))
  if (!isOutput && (!isClockOrProcess || isReplaced(value))) return false
  walk.link(`${start.id} ${first}`)
  if (second === 'cwd') walk.addValue('captured', process.cwd(), { steps })
  return true
}
