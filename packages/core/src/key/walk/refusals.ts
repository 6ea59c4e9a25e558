import { type ErrorCode, Refusal } from '../../base/errors.ts'
import { formatPath } from '../../base/text.ts'
import { titleOf, type Via, type Visit } from './walk.ts'

/** A library's internals cannot be read. That is not the user's to mend, so the call runs and no test fails. */
export class Unkeyable extends Error {}

export interface Place {
  /** The cached function. */
  title: string
  via: Via
  isBehindLibrary: boolean
}

/** Such as `query → helper → this`. */
function chainTo({ via, title }: Omit<Place, 'isBehindLibrary'>): string {
  const chain = ['fn' in via ? titleOf(via as Visit) : formatPath(via.steps)]
  for (let at = via.from; at; at = at.from) chain.unshift(titleOf(at))
  if (chain[0] !== title) chain.unshift(title)
  return (chain.length > 12 ? [...chain.slice(0, 6), '…', ...chain.slice(-5)] : chain).join(' → ')
}

// No remedy here is `ignore`, `name` or `key`: each would leave out something that nobody has looked at.
function refusal(code: ErrorCode, { title, isBehindLibrary }: Place, problem: string, fix: string): Error {
  return isBehindLibrary ? new Unkeyable(problem) : new Refusal(code, `Cannot make a key for ${title}`, problem, fix)
}

export const unreadableInput = (place: Place, what: string, fix: string) =>
  refusal('TESTMEMO_UNREADABLE_INPUT', place, `${chainTo(place)} is ${what}`, fix)

export const tooManyInputs = (place: Place, limit: string) =>
  refusal(
    'TESTMEMO_TOO_LARGE',
    place,
    `its inputs reach more than ${limit}, at ${chainTo(place)}`,
    'Give it only what it needs.',
  )

export const inputTooDeep = (place: Place, name: string) =>
  refusal('TESTMEMO_TOO_DEEP', place, `${name} is nested more than 10,000 levels deep`, 'Give it a flatter structure.')
