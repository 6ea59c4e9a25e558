// What each kind of function counts by.

import { types } from 'node:util'
import { sha256 } from '../../base/digest.ts'
import { findMethod, KEY_METHOD, nameOf, ownValue } from '../../base/reflect.ts'
import { vitestWorker } from '../../libraries/vitest.ts'
import { ownFunctions } from '../context.ts'
import { publicName } from '../runtime/builtins.ts'
import { boundParts, proxyParts } from '../runtime/inspector.ts'
import { behaviourOf, isDouble, isMock } from '../runtime/mocks.ts'
import { givenName } from '../runtime/names.ts'
import { isEnvironment, type Library } from '../runtime/origin.ts'
import { addImports } from './imports.ts'
import { addLibraryProperties, addMembers, addMockedMembers, omitCounters } from './members.ts'
import { addReads } from './reads.ts'
import { addWholeReceiver } from './receivers.ts'
import { unwrap } from './unwrap.ts'
import type { Visit, Walk } from './walk.ts'
import { below } from './walk.ts'

export function visitFunction(visit: Visit, walk: Walk): void {
  const { fn } = visit
  walk.link(`F${visit.id}`)
  if (types.isProxy(fn)) {
    const [target, handler] = proxyParts(fn)
    return walk.addValue('captured', { target, handler }, below(visit))
  }
  if (ownFunctions.has(fn)) return walk.addValue('captured', [ownFunctions.get(fn)], below(visit))
  if (isMock(fn)) return visitMock(visit, walk)
  const keyMethod = ownValue(fn, KEY_METHOD) ? findMethod(fn, KEY_METHOD) : undefined
  if (keyMethod) return walk.addValue('captured', [keyMethod.call(fn)], below(visit))

  const { origin, text } = walk.reader.info(fn)
  if (origin.kind === 'project') return visitProject(visit, walk)
  if (origin.kind === 'library') return visitLibrary(visit, origin, walk)
  if (text === 'function () { [native code] }' && visitBound(visit, walk)) return
  const name = publicName(fn, origin, walk.globals)
  if (name || origin.kind === 'native') return walk.add('code', visit.label, name || `native ${nameOf(fn)}`)
  const madeFrom = walk.reader.madeFrom(fn)
  const makers = walk.reader.scopes(fn).slice(0, madeFrom)
  walk.add('code', visit.label, `${origin.url} ${nameOf(fn)} ${makers.map((scope) => scope.description)}`)
  // Node's code differs between versions, so what the maker was given counts, whichever of it is read.
  for (const [variable, value] of makers.flatMap((scope) => Object.entries(scope.object))) {
    if (value !== undefined && value !== fn) {
      walk.addValue('captured', value, { ...below(visit), steps: [variable], inLibrary: true })
    }
  }
}

function visitProject(visit: Visit, walk: Walk): void {
  const fn = unwrap(visit.fn, walk)
  if (visit.from || visit.steps[0] === 'args') visit.label = givenName(visit.fn) ?? visit.label
  visit.inLibrary = false
  const facts = walk.factsOf(fn)
  walk.add('code', visit.label, facts.digest)
  const refuse = (name: string, what: string, fix: string) => {
    if (!walk.isIgnored([name])) throw walk.unreadable({ steps: [name], from: visit }, what, fix)
  }
  if (facts.kind === 'arrow' && (facts.blind.includes('super') || facts.reads.some((read) => read.root === 'this'))) {
    refuse(
      'this',
      "an arrow function's this, which cannot be read",
      'Write const self = this before the arrow function, and use self in it. ',
    )
  }
  if (facts.blind.includes('super') && !visit.isHeld) {
    refuse('super', 'the parent of an object that it was taken from', 'Call it on its object, or bind it. ')
  }
  if (facts.blind.includes('eval')) refuse('eval', 'a direct eval, which can read anything', '')
  if (facts.blind.includes('import()')) refuse('import()', 'an import by a computed name', 'Import by a literal name. ')
  addReads(visit, fn, walk)
  addImports(visit, fn, walk)

  omitCounters(visit.fn, facts, walk)
  walk.later(() => addMembers(visit, walk))
}

function visitLibrary(visit: Visit, library: Library, walk: Walk): void {
  const { fn } = visit
  const { text } = walk.reader.info(fn)
  if (isEnvironment(library) && !visit.inMock) {
    walk.add('code', visit.label, `${library.name} ${nameOf(fn)}`)
    if (nameOf(fn) === 'inject') walk.addValue('captured', vitestWorker(walk.globals)?.providedContext, below(visit))
    return
  }
  const inner = unwrap(fn, walk)
  if (inner !== fn) return visitProject(visit, walk)
  walk.add('library', library.name, library.version)
  addStubbedFetch(walk)
  // A bundle's file name and text change with its version, which is explanation enough.
  walk.link(`${JSON.stringify(library.subpath)}${sha256(text)}`)
  const mayHideThis =
    !visit.inLibrary &&
    !visit.inMock &&
    !visit.isCalledOnHolder &&
    /\bthis\b/.test(text) &&
    !/^(async )?(function|class)\b/.test(text)
  if (mayHideThis && !walk.isIgnored(['this'])) {
    const { kind, reads } = walk.factsOf(fn)
    if (kind === 'arrow' && reads.some((read) => read.root === 'this')) {
      const fix = 'Call it on its object: cached(() => client.method(…)). '
      throw walk.unreadable(
        { steps: ['this'], from: visit },
        `an arrow function's this in ${library.name}, which cannot be read`,
        fix,
      )
    }
  }
  const madeFrom = walk.reader.madeFrom(fn)
  addMockedMembers(visit, walk)
  if (madeFrom === 0) return
  const inside = { ...visit, inLibrary: true }
  addReads(inside, fn, walk, madeFrom)
  addLibraryProperties(inside, walk)
}

/** A library's use of globals is not followed, but a stubbed `fetch` is how most tests fake what a client gets. */
function addStubbedFetch(walk: Walk): void {
  if (!walk.isNew(walk.globals, 'fetch')) return
  const { fetch } = walk.globals
  if (isDouble(fetch) || walk.isProjectFunction(fetch)) walk.addValue('captured', fetch, { steps: ['fetch'] })
}

function visitBound(visit: Visit, walk: Walk): boolean {
  const bound = boundParts(visit.fn)
  if (!bound) return false
  const { target, receiver, args } = bound
  walk.link(`bound f${walk.refer(target, { ...visit, isHeld: true, isCalledOnHolder: true }).id}`)
  if (!types.isProxy(target) && !isMock(target) && isEnvironment(walk.reader.info(target).origin)) return true
  addWholeReceiver(target, receiver, { ...visit, steps: ['this'], from: visit }, walk)
  for (const [i, arg] of args.entries()) {
    walk.addValue('captured', arg, { ...visit, steps: ['boundArgs', `${i}`], from: visit })
  }
  return true
}

function visitMock(visit: Visit, walk: Walk): void {
  const { implementation, queued, cases } = behaviourOf(visit.fn, walk.reader)
  const via = { ...below(visit), inMock: true }
  walk.add('mock', visit.label, `mock ${queued}`)
  if (queued > 0) walk.unstorable = `${visit.label} has a mock…Once queued, which a hit would not use up`
  if (implementation) walk.addValue('captured', implementation, via)
  if (cases.length > 0) walk.addValue('captured', cases, { ...via, inLibrary: true })
  addMockedMembers(visit, walk)
}
