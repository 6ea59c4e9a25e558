// Whether what an entry's call was seen to depend on is still as it was.
import { messageOf } from '../base/errors.ts'
import { BoundedMap, getOrMake, groupBy } from '../base/maps.ts'
import { asOwnAccess } from '../base/own-access.ts'
import { type Steps, settle } from '../base/steps.ts'
import type { Header, Observation } from '../codec/entry.ts'
import type { Change } from './files/paths.ts'
import { inputFor } from './inputs/index.ts'
import type { Input } from './inputs/input.ts'
import type { Surroundings } from './surroundings.ts'

const known = new BoundedMap<string, Map<Input | undefined, Observation[]>>(500)

const byInput = (observations: Observation[]) => groupBy(observations, ([kind]) => inputFor.get(kind))

export function* changesSince({ id, watched }: Header, surroundings: Surroundings): Steps<Change[]> {
  const groups = getOrMake(known, `${surroundings.context.root} ${id}`, () => byInput(watched as Observation[]))
  const changes: Change[][] = []
  for (const [input, observations] of groups) {
    try {
      if (!input) throw new Error('it is from a later version of testmemo')
      changes.push(yield* settle(asOwnAccess(() => input.check(observations, surroundings))))
    } catch (error) {
      return [{ subject: '', text: `what the entry depends on could not be checked: ${messageOf(error)}` }]
    }
  }
  return changes.flat()
}
