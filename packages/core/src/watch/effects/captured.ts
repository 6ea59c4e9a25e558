// Captured state that a call advances and whose value it uses, such as a factory's sequence or a seeded generator.
import { types } from 'node:util'
import { groupBy } from '../../base/maps.ts'
import { isObject } from '../../base/reflect.ts'
import { keepsOwnState } from '../../key/walk/changes.ts'
import { type Input, titleOf, type Via, type Visit, type Walk } from '../../key/walk/walk.ts'

const isState = ({ kind, name, via }: Input) => !via?.inMock && (kind === 'captured' || name === 'this')

/** Whether there is any point in reading the call's captured values again. */
export const mayAdvance = (walk: Walk) =>
  walk.inputs.some((input) => isState(input) && (isObject(input.value) || walk.bookkeeping.written.size > 0))

/** The objects on the way to an input, and those inside it that have changed. */
function* objectsAround(before: Input, after: Input): Generator<object> {
  for (let via: Via | undefined = before.via; via; via = via.from) {
    for (const { object } of via.through ?? []) yield object
  }
  for (const [object, text] of before.seen ?? []) if (after.seen?.get(object) !== text) yield object
}

/** The outermost of the libraries' functions that something is behind. */
function holderOf(via: Via | undefined, walk: Walk): Visit | undefined {
  let holder: Visit | undefined
  for (let at = via?.from; at; at = at.from) if (!walk.isProjectFunction(at.fn)) holder = at
  return holder
}

/** The project's variable that it is reached through. */
const rootOf = (via: Via, walk: Walk) => (holderOf(via, walk) ?? via).steps[0]

/** The first such state. What a client keeps of its traffic is no sequence that tests draw on. */
export function findAdvanced(walk: Walk, after: Walk): string | undefined {
  const byName = groupBy(after.inputs.filter(isState), ({ name }) => name)
  // One that is made of closures shows itself by having some that wait.
  const waiting = after.visits().filter(({ fn }) => types.isAsyncFunction(fn) && !after.isProjectFunction(fn))
  const clients = new Set(waiting.map((visit) => rootOf(visit, after)))
  const advanced = walk.inputs.filter(isState).find((input) => {
    const now = byName.get(input.name)
    if (!now || now.some(({ text }) => text === input.text)) return false
    if (clients.has(rootOf(input.via!, walk))) return false
    return ![...objectsAround(input, now[0]!)].some((object) => keepsOwnState(object, walk))
  })
  const holder = holderOf(advanced?.via, walk)
  return holder ? `state inside ${titleOf(holder)}` : advanced?.name
}
