import { useMemo, useState } from 'preact/hooks'
import type { EntryRow, ReportData } from '../data.ts'
import { count, duration, moment, size } from './format.ts'
import { Card, Empty, LeftOut, Paged } from './parts.tsx'
import type { Matches } from './search.ts'
import { ShownView } from './shown.tsx'

const ORDERS: Record<string, (entry: EntryRow) => number> = {
  Newest: ({ at }) => at,
  Largest: (entry) => entry.size,
  Slowest: ({ ms = 0 }) => ms,
  'Most hits': ({ hits = 0 }) => hits,
}

const ABSENT = {
  secret: 'The value is left out, because the cache has a secret.',
  large: 'The value is too large to preview.',
  damaged: 'This entry is damaged, or is under another secret.',
  room: 'The page has no room for its inputs and its value.',
}

interface RowProps {
  entry: EntryRow
  now: number
  onSearch(text: string): void
}

function Body({ entry, onSearch }: Omit<RowProps, 'now'>) {
  const lists = { Inputs: entry.inputs, Read: entry.read, Tags: entry.tags }
  return (
    <div class="body">
      <dl class="facts">
        <dt>Key</dt>
        <dd>
          <code>{entry.key}</code>
        </dd>
        {entry.at > 0 && (
          <>
            <dt>Written</dt>
            <dd>{moment(entry.at)}</dd>
          </>
        )}
        {Object.entries(lists).map(
          ([title, names]) =>
            names && (
              <>
                <dt>{title}</dt>
                <dd class="chips">
                  {names.map((name) => (
                    <code>{name}</code>
                  ))}
                </dd>
              </>
            ),
        )}
      </dl>
      {entry.shown && <ShownView shown={entry.shown} onSearch={onSearch} />}
      {(entry.absent || entry.isCut) && (
        <p class="cut">
          {entry.absent && ABSENT[entry.absent]} {entry.isCut && 'This preview is cut.'}{' '}
          {entry.absent !== 'damaged' && (
            <>
              <code>testmemo show {entry.key.slice(0, 12)}</code> prints the entry.
            </>
          )}
        </p>
      )}
    </div>
  )
}

function Row({ entry, now, onSearch }: RowProps) {
  const [isOpen, setOpen] = useState(false)
  const { label, kind, at, ms, hits } = entry
  return (
    <li class="entry">
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <span class="name">
          <code>{label || entry.key.slice(0, 12)}</code>
          {kind !== 'value' && <span class="badge">{kind}</span>}
        </span>
        <span class="muted">{hits !== undefined && count(hits, 'hit')}</span>
        <span class="muted">{ms !== undefined && `took ${duration(ms)}`}</span>
        <span class="muted">{size(entry.size)}</span>
        <span class="muted">{at > 0 && `${duration(Math.max(0, now - at))} old`}</span>
      </button>
      {isOpen && <Body entry={entry} onSearch={onSearch} />}
    </li>
  )
}

export function Entries({ data, found, onSearch }: { data: ReportData; found: Matches } & Pick<RowProps, 'onSearch'>) {
  const [order, setOrder] = useState('Newest')
  const rows = useMemo(() => found.entries.toSorted((a, b) => ORDERS[order]!(b) - ORDERS[order]!(a)), [found, order])
  if (data.cache.total === 0) return <Empty title="The cache has no entries" />
  const tools = (
    <select aria-label="Order" value={order} onChange={(event) => setOrder(event.currentTarget.value)}>
      {Object.keys(ORDERS).map((name) => (
        <option value={name}>{name}</option>
      ))}
    </select>
  )
  const hint = data.cache.hasSecret
    ? 'Values and answers are left out, because the cache has a secret.'
    : 'Open an entry to see its inputs, and its value or recorded answer.'
  return (
    <Card title="What the cache holds" hint={hint} tools={tools}>
      <Paged items={rows}>{(entry) => <Row key={entry.key} entry={entry} now={data.at} onSearch={onSearch} />}</Paged>
      <LeftOut of={data.cache} which="newest" />
    </Card>
  )
}
