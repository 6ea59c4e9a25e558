import type { CallRow, RunData } from '../data.ts'
import { count, number } from './format.ts'
import { EarlierVersion, NoRun } from './overview.tsx'
import { Card, Empty, LeftOut, Paged } from './parts.tsx'
import type { Matches } from './search.ts'

interface Props {
  run: RunData | undefined
  found: Matches
}

const callRow = ({ label, site, reason, times }: CallRow) => (
  <li class="call">
    <div>
      <code>{label}</code>
      <span class="muted site">{site}</span>
    </div>
    <p>
      {reason} {times > 1 && <span class="badge">{number(times)} times</span>}
    </p>
  </li>
)

export function Misses({ run, found }: Props) {
  if (!run) return <NoRun />
  if (run.misses.total === 0) return <Empty title="No call missed in the last run" />
  return (
    <Card title="Why each call missed" hint="A miss runs its function, or sends its request.">
      <Paged items={found.misses}>{callRow}</Paged>
      <LeftOut of={run.misses} which="first" />
    </Card>
  )
}

export function Unstored({ run, found }: Props) {
  if (!run) return <NoRun />
  if (!run.figures) return <EarlierVersion />
  if (run.unstoredCalls === 0) return <Empty title="The last run named no call that it could not store" />
  const unnamed = run.unstoredCalls - run.unstored.items.reduce((sum, { times }) => sum + times, 0)
  return (
    <Card title="Why each call was not stored" hint="These calls left no entry, so the next run makes them again.">
      <Paged items={found.unstored}>{callRow}</Paged>
      {unnamed > 0 && (
        <p class="cut">Not listed: {count(unnamed, 'call')} with the bypass option, or past the limit of this list.</p>
      )}
    </Card>
  )
}
