// What each kind of function counts by.

import { types } from 'node:util'
import { boundParts, proxyParts, variablesIn } from '../../base/inspector.ts'
import {
  type AnyFunction,
  BOUND_TEXT,
  findMethod,
  isObject,
  isRealFunction,
  KEY_METHOD,
  nameOf,
  ownValue,
  unhooked,
} from '../../base/reflect.ts'
import { INTERCEPTORS, interceptorsIn } from '../../libraries/msw.ts'
import { ownFunctions } from '../context.ts'
import { publicName } from '../runtime/builtins.ts'
import { behaviourOf, isMock } from '../runtime/mocks.ts'
import { givenName } from '../runtime/names.ts'
import { isEnvironment } from '../runtime/origin.ts'
import { ownerOfArrow } from './arrows.ts'
import { addCalls } from './changes.ts'
import { isHandle } from './handles.ts'
import { addImports } from './imports.ts'
import { visitLibrary } from './library-closures.ts'
import { addMembers, addMockedMembers, omitCounters } from './members.ts'
import { addReads, addReadsOfThis } from './reads.ts'
import { addWholeReceiver, readsOfThis } from './receivers.ts'
import { unwrap } from './unwrap.ts'
import { along, asMethod, below, titleOf, type Visit, type Walk } from './walk.ts'

export function visitFunction(visit: Visit, walk: Walk, isFirst = true): void {
  const { fn } = visit
  if (isFirst) walk.link(`F${visit.id}`)
  if (types.isProxy(fn)) {
    const [target, handler] = proxyParts(fn)
    if (isInterceptor(isObject(handler) && (ownValue(handler, 'apply') ?? ownValue(handler, 'construct')), walk)) {
      // Node's own class is no longer under its public name, by which it counts.
      const name = nameOf(target as AnyFunction)
      if (ownValue(walk.globals, name) === fn) return walk.add('code', visit.label, name)
      return visitFunction(Object.assign(visit, { fn: unhooked(target as AnyFunction) }), walk, false)
    }
    return walk.addValue('captured', { target, handler }, below(visit))
  }
  if (ownFunctions.has(fn)) return walk.addValue('captured', [ownFunctions.get(fn)], below(visit))
  if (walk.seeksChanges) addCalls(visit, walk)
  if (isMock(fn)) return visitMock(visit, walk)
  const beside = walk.weakState.of(fn)
  if (beside.length > 0) walk.addValue('captured', beside, { ...below(visit), inLibrary: true })
  const keyMethod = Object.hasOwn(fn, KEY_METHOD) ? findMethod(fn, KEY_METHOD) : undefined
  if (keyMethod) return walk.addValue('captured', [keyMethod.call(fn)], below(visit))

  if (fn === walk.globals.fetch && isInterceptor(fn, walk)) return walk.add('code', visit.label, 'fetch')

  const { origin, text } = walk.reader.info(fn)
  if (origin.kind === 'project') return visitProject(visit, walk)
  if (origin.kind === 'library') {
    const isWrapper = (!isEnvironment(origin) || visit.inMock) && unwrap(fn, walk) !== fn
    return isWrapper ? visitProject(visit, walk) : visitLibrary(visit, origin, walk)
  }
  if (text === BOUND_TEXT && visitBound(visit, walk)) return
  const name = publicName(fn, origin, walk.globals)
  if (name || origin.kind === 'native') return walk.add('code', visit.label, name || `native ${nameOf(fn)}`)
  const madeFrom = walk.reader.madeFrom(fn)
  const makers = madeFrom > 0 ? walk.reader.scopes(fn).slice(0, madeFrom) : []
  walk.add('code', visit.label, `${origin.url} ${nameOf(fn)} ${makers.map((scope) => scope.description)}`)
  // Node's code differs between versions, so what the maker was given counts, whichever of it is read.
  for (const [variable, value] of makers.flatMap(variablesIn)) {
    if (value !== undefined && value !== fn) {
      walk.addValue('captured', value, { ...below(visit), steps: [variable], inLibrary: true, isForeign: true })
    }
  }
}

/** What MSW and nock put in a function's place counts as that function. Whether they answer is seen as the call runs. */
function isInterceptor(fn: unknown, walk: Walk): boolean {
  if (!walk.isWatched || isMock(fn) || !isRealFunction(fn)) return false
  const { origin } = walk.reader.info(fn)
  return origin.kind === 'library' && origin.name === INTERCEPTORS && interceptorsIn(walk.globals).length > 0
}

function visitProject(visit: Visit, walk: Walk): void {
  const fn = unwrap(visit.fn, walk)
  if (visit.from || visit.steps[0] === 'args') visit.label = givenName(visit.fn) ?? visit.label
  visit.inLibrary = false
  if (!visit.isForeign) walk.userNames.add(visit.fn, visit.steps)
  const facts = walk.factsOf(fn)
  walk.add('code', visit.label, facts.digest)
  const refuse = (name: string, what: string, fix: string) => {
    if (!walk.isIgnored([name])) throw walk.unreadable({ steps: [name], from: visit }, what, fix)
  }
  const usesSuper = facts.blind.includes('super')
  if (facts.kind === 'arrow' && (usesSuper || facts.reads.some((read) => read.root === 'this'))) {
    const fix =
      'Call it on the object whose field it is, as in cached(() => service.load()), or write const self = this before it and use self.'
    if (!walk.isIgnored(['this']) && !addOwner(visit, fn, walk)) {
      refuse('this', "an arrow function's this, which cannot be read", fix)
    }
  } else if (usesSuper && !visit.isHeld) {
    refuse('super', 'the parent of an object that it was taken from', 'Call it on its object, or bind it.')
  }
  if (facts.blind.includes('eval')) refuse('eval', 'a direct eval, which can read anything', '')
  if (facts.blind.includes('import()')) {
    if (!walk.isWatched) refuse('import()', 'an import by a computed name', 'Import by a literal name.')
    walk.bookkeeping.importsAny = true
  }
  addReads(visit, fn, walk)
  addImports(visit, fn, walk)

  omitCounters(visit.fn, facts, walk)
  walk.later(() => addMembers(visit, walk))
}

/** Adds what an arrow reads of its `this`. False where that cannot be found. */
function addOwner(visit: Visit, arrow: AnyFunction, walk: Walk): boolean {
  const owner = ownerOfArrow(visit, arrow, walk)
  if (!owner?.steps) return owner !== undefined
  const { object, steps } = owner
  const via = { steps, from: visit, isForeign: visit.isForeign }
  if (walk.factsOf(arrow).blind.includes('super') || isHandle(object, walk.infoOf(object))) {
    walk.later(() => walk.addValue('captured', object, via))
  } else addReadsOfThis(readsOfThis(arrow, object, via, walk), walk)
  return true
}

function visitBound(visit: Visit, walk: Walk): boolean {
  const bound = boundParts(visit.fn)
  if (!bound) return false
  const { target, receiver, args } = bound
  walk.link(`bound f${walk.refer(target, asMethod(visit)).id}`)
  if (!types.isProxy(target) && !isMock(target) && isEnvironment(walk.reader.info(target).origin)) return true
  const inside = below(visit, ['this'])
  inside.isForeign ||= visit.inLibrary
  addWholeReceiver(target, receiver, inside, walk)
  for (const [i, arg] of args.entries()) {
    walk.addValue('captured', arg, along(inside, ['boundArgs', `${i}`], undefined))
  }
  return true
}

function visitMock(visit: Visit, walk: Walk): void {
  const { implementation, queued, cases } = behaviourOf(visit.fn, walk.reader)
  const via = { ...below(visit), inMock: true }
  walk.add('mock', visit.label, `mock ${queued}`)
  if (queued > 0) walk.unstorable = `${titleOf(visit)} has a mock…Once queued, which a hit would not use up`
  if (implementation) walk.addValue('captured', implementation, via)
  if (cases.length > 0) walk.addValue('captured', cases, { ...via, inLibrary: true })
  addMockedMembers(visit, walk)
}
