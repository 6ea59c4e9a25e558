import { useMemo } from 'preact/hooks'
import { type Figures, netOf, type RunData } from '../data.ts'
import { count, duration, percent } from './format.ts'
import { Card, Empty, LeftOut, Paged } from './parts.tsx'
import type { Matches } from './search.ts'
import { Timeline } from './timeline.tsx'

export const NoRun = () => (
  <Empty title="No run has been recorded in this cache">
    Run the tests, and then <code>testmemo report</code> again. A frozen run records nothing.
  </Empty>
)

export const EarlierVersion = () => (
  <Empty title="The last run was made by an earlier version">
    It kept only its misses. Run the tests again to see the rest.
  </Empty>
)

function Functions({ figures, found }: { figures: Figures; found: Matches }) {
  const rows = useMemo(() => found.functions.toSorted((a, b) => netOf(b) - netOf(a)), [found])
  const nets = rows.map(netOf)
  const [gain, loss] = [Math.max(0, ...nets), -Math.min(0, ...nets)]
  return (
    <Card title="What each function saved" hint="What its hits would have taken, less the time that testmemo took.">
      <Paged items={rows} first={12}>
        {(row) => {
          const net = netOf(row)
          const word = net >= 0 ? 'saved' : row.hits > 0 ? 'lost' : 'spent'
          const place = {
            left: percent(loss + Math.min(0, net), gain + loss),
            width: percent(Math.abs(net), gain + loss),
          }
          return (
            <li class={`function ${word}`}>
              <code>{row.label}</code>
              <span class="muted calls">
                {count(row.hits, 'hit')}
                {row.misses > 0 && `, ${count(row.misses, 'miss', 'misses')}`}
              </span>
              <span class="track" aria-hidden="true">
                <span style={place} />
              </span>
              <span class="amount">
                <b>{duration(Math.abs(net))}</b> {word}
              </span>
            </li>
          )
        }}
      </Paged>
      <LeftOut of={figures.functions} which="largest" />
    </Card>
  )
}

export function Overview({ run, found }: { run: RunData | undefined; found: Matches }) {
  if (!run) return <NoRun />
  if (!run.figures) return <EarlierVersion />
  return (
    <>
      {run.figures.bars.total === 0 ? (
        <Empty title="No call of the last run used the cache" />
      ) : (
        <Timeline figures={run.figures} found={found} />
      )}
      {found.functions.length > 0 && <Functions figures={run.figures} found={found} />}
      {found.warnings.length > 0 && (
        <Card title="Warnings and advice">
          <Paged items={found.warnings} first={10}>
            {(text) => <li class="warning">{text}</li>}
          </Paged>
          <LeftOut of={run.warnings} which="first" />
        </Card>
      )}
    </>
  )
}
