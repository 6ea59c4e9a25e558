import { groupBy } from '../../base/maps.ts'
import { sum } from '../../base/sum.ts'
import { count } from '../../base/text.ts'
import { formatDuration } from '../../base/units.ts'
import type { SetUp } from '../sightings.ts'
import { type Candidate, COST_OF_A_FILE, gather, idOf, type Seen } from './kind.ts'

/** In milliseconds. A set-up of more statements has more to clone, and more code and files to check. */
const costOfCopy = ({ ms, statements }: SetUp) => 60 + Math.min(statements.length, 0.6 * ms)

/** How many statements most of the runs have in common. */
function inCommon(runs: { statements: string[] }[]): number {
  const counts = groupBy(
    runs.flatMap(({ statements }) => [...new Set(statements)]),
    (digest) => digest,
  )
  const shared = runs.map(({ statements }) => statements.filter((each) => counts.get(each)!.length > runs.length / 2))
  return shared.map(({ length }) => length).sort((a, b) => a - b)[runs.length >> 1]!
}

export function databases(seen: Seen): Candidate[] {
  // Hooks that call no function of their own are told apart by what they send.
  const groups = gather(
    seen,
    ({ setUps }) => setUps,
    ({ caller, database, statements }) => database + (caller.name ? idOf(caller) : statements.slice(0, 20).join()),
  )
  return groups.flatMap(({ works, caller, subject, facts }) => {
    const [{ database }, same] = [works[0]!, inCommon(works)]
    if (same < sum(works, ({ statements }) => statements.length) / works.length / 2) return []
    const often = works.length > facts.files ? `${count(works.length, 'time')} in` : 'in'
    const statements = `${works.length > 1 ? 'the same ' : ''}${count(same, 'statement')}`
    const text = `${subject} runs ${statements} ${often} ${count(facts.files, 'file')}`
    const canCopy = database === 'PostgreSQL'
    const gainMs = facts.ms - sum(works, costOfCopy) - facts.files * COST_OF_A_FILE
    const name = caller.name ?? 'setUp'
    const hasSchema = works.some((work) => work.hasSchema)
    return {
      ...facts,
      kind: 'database',
      gainMs: canCopy ? gainMs : 0,
      text,
      code: `const db = await cachedDatabase(serverUrl, ${name})`,
      caution: `Have ${name} ${hasSchema ? 'fill' : 'migrate and fill'} the database at the URL that it is given, and connect the tests to db.url.`,
      otherwise: `${text}, in ${formatDuration(facts.ms)}${canCopy ? '' : `. Only PostgreSQL's databases can be reused, not ${database}'s`}`,
    }
  })
}
