// A library's function counts by its package's version, and by what tells it from others made by the same code.
import { sha256 } from '../../base/digest.ts'
import { nameOf } from '../../base/reflect.ts'
import { vitestWorker } from '../../libraries/vitest.ts'
import { isDouble } from '../runtime/mocks.ts'
import { isEnvironment, type Library } from '../runtime/origin.ts'
import { hasPossibleOwner, ownerOfLibraryArrow } from './arrows.ts'
import { addOwnState, addVersion, addWeakCollections } from './library-functions.ts'
import { addMockedMembers } from './members.ts'
import { addReads } from './reads.ts'
import { below, toVisit, type Visit, type Walk } from './walk.ts'

export function visitLibrary(visit: Visit, library: Library, walk: Walk): void {
  const { fn } = visit
  const info = walk.reader.info(fn)
  if (isEnvironment(library) && !visit.inMock) {
    walk.add('code', visit.label, `${library.name} ${nameOf(fn)}`)
    if (nameOf(fn) === 'inject') walk.addValue('captured', vitestWorker(walk.globals)?.providedContext, below(visit))
    return
  }
  addVersion(library, walk)
  addStubbedFetch(walk)
  // A bundle's file name and text change with its version, which is explanation enough.
  walk.link((info.signature ??= JSON.stringify(library.subpath) + sha256(info.text)))
  if (!visit.inMock && (info.couldBeArrow ??= couldBeArrow(info.text))) addArrowsThis(visit, library, walk)
  if (!visit.inLibrary && !visit.inMock) addWeakCollections(fn, walk)
  const madeFrom = walk.reader.madeFrom(fn)
  addMockedMembers(visit, walk)
  const inside = toVisit(visit, fn, visit.id, visit.label, true)
  inside.title = visit.title
  inside.inLibrary = true
  if (madeFrom > 0) addReads(inside, fn, walk, madeFrom)
  addOwnState(inside, !visit.inLibrary, walk)
}

const couldBeArrow = (text: string) =>
  !/^(async )?(function|class)\b/.test(text) && text.includes('=>') && /\bthis\b/.test(text)

function addArrowsThis(visit: Visit, library: Library, walk: Walk): void {
  const { text } = walk.reader.info(visit.fn)
  if (walk.isIgnored(['this'])) return
  const { kind, reads } = walk.factsOf(visit.fn)
  if (kind !== 'arrow' || !reads.some((read) => read.root === 'this')) return
  const owner = ownerOfLibraryArrow(visit, text)
  const isReceiver = visit.isCalledOnHolder && owner === visit.through?.at(-1)
  if (owner?.steps && !isReceiver) {
    const via = { steps: owner.steps, from: visit, inLibrary: true, isForeign: visit.isForeign }
    walk.later(() => walk.addValue('captured', owner.object, via))
  }
  if (owner) return
  walk.last(() => {
    if (visit.inLibrary && hasPossibleOwner(text, walk)) return
    const what = `an arrow function's this in ${library.name}, which cannot be read`
    throw walk.unreadable({ steps: ['this'], from: visit, inLibrary: true }, what)
  })
}

/** A library's use of globals is not followed, but a stubbed `fetch` is how most tests fake what a client gets. */
function addStubbedFetch(walk: Walk): void {
  if (!walk.isNew(walk.globals, 'fetch')) return
  const { fetch } = walk.globals
  if (isDouble(fetch) || walk.isProjectFunction(fetch)) walk.addValue('captured', fetch, { steps: ['fetch'] })
}
