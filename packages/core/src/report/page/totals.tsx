import type { ComponentChildren } from 'preact'
import type { ReportData } from '../data.ts'
import { count, duration, moment, number, percent, size } from './format.ts'

function Tile(props: { label: string; value: string; tone?: string; children: ComponentChildren }) {
  return (
    <div class={`tile ${props.tone ?? ''}`}>
      <dt>{props.label}</dt>
      <dd class="figure">{props.value}</dd>
      <dd class="muted">{props.children}</dd>
    </div>
  )
}

export function Totals({ data: { project, at, run, cache } }: { data: ReportData }) {
  const figures = run?.figures
  const calls = figures ? figures.hits + figures.misses : 0
  return (
    <>
      <div class="title">
        <div>
          <h1>{project}</h1>
          <p class="muted">
            {run
              ? `Last run on ${moment(run.at)}, ${at - run.at < 60_000 ? 'just' : duration(at - run.at)} before this report`
              : 'No run'}
          </p>
        </div>
        {run?.summary && <code class="summary">{run.summary}</code>}
      </div>
      <dl class="tiles">
        {figures && (
          <>
            <Tile label={`Time ${figures.balance.word}`} value={figures.balance.amount} tone={figures.balance.word}>
              in a run of {duration(figures.durationMs)}
            </Tile>
            <Tile label="Hits" value={number(figures.hits)}>
              <span class="meter" aria-hidden="true">
                <span style={{ width: percent(figures.hits, calls) }} />
              </span>
              {calls > 0 ? Math.floor((100 * figures.hits) / calls) : 0}% of calls
            </Tile>
          </>
        )}
        {run && (
          <Tile label="Misses" value={number(run.misses.total)}>
            {figures ? `${count(run.unstoredCalls, 'call')} not stored` : 'in the last run'}
          </Tile>
        )}
        <Tile label="Cache" value={size(cache.size)}>
          {count(cache.total, 'entry', 'entries')}
        </Tile>
      </dl>
    </>
  )
}
