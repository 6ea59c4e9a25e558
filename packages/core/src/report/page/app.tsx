import { useMemo, useState } from 'preact/hooks'
import type { ReportData } from '../data.ts'
import { Misses, Unstored } from './calls.tsx'
import { Entries } from './entries.tsx'
import { count, moment, number } from './format.ts'
import { Masthead } from './masthead.tsx'
import { Overview } from './overview.tsx'
import { Empty } from './parts.tsx'
import { ScanView } from './scan.tsx'
import { type Matches, search } from './search.ts'
import { Totals } from './totals.tsx'

const TABS = ['Overview', 'Misses', 'Not stored', 'Entries', 'Scan'] as const
type Tab = (typeof TABS)[number]

const countsOf = (found: Matches): Record<Tab, number> => ({
  Overview: found.functions.length + found.files.length + found.warnings.length,
  Misses: found.misses.length,
  'Not stored': found.unstored.length,
  Entries: found.entries.length,
  Scan: found.findings.length + (found.isSearching ? found.notWorth.length : 0),
})

interface TabsProps {
  current: Tab
  found: Matches
  choose(tab: Tab): void
}

function Tabs({ current, found, choose }: TabsProps) {
  const counts = countsOf(found)
  const onKeyDown = (event: KeyboardEvent) => {
    const at = TABS.indexOf(current)
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % TABS.length, Home: 0, End: -1 }[event.key]
    if (to === undefined) return
    event.preventDefault()
    choose(TABS.at(to)!)
  }
  return (
    <div class="tabs" role="tablist" aria-label="Sections" onKeyDown={onKeyDown}>
      {TABS.map((tab, i) => (
        <button
          type="button"
          role="tab"
          id={`tab-${i}`}
          aria-selected={tab === current}
          aria-controls="panel"
          tabIndex={tab === current ? 0 : -1}
          onClick={() => choose(tab)}
        >
          {tab}
          {(tab !== 'Overview' || found.isSearching) && <span class="count">{number(counts[tab])}</span>}
        </button>
      ))}
    </div>
  )
}

export function App({ data }: { data: ReportData }) {
  const [tab, setTab] = useState<Tab>('Overview')
  const [query, setQuery] = useState('')
  const found = useMemo(() => search(data, query), [data, query])
  const counts = countsOf(found)
  const choose = (next: Tab) => {
    setTab(next)
    document.getElementById(`tab-${TABS.indexOf(next)}`)!.focus()
  }
  const onSearch = (text: string) => {
    setQuery(text)
    // A search goes to where its matches are.
    const next = countsOf(search(data, text))
    if (text.trim() && next[tab] === 0) setTab(TABS.find((each) => next[each] > 0) ?? tab)
  }
  const panels = {
    Overview: () => <Overview run={data.run} found={found} />,
    Misses: () => <Misses run={data.run} found={found} />,
    'Not stored': () => <Unstored run={data.run} found={found} />,
    Entries: () => <Entries data={data} found={found} onSearch={onSearch} />,
    Scan: () => <ScanView scan={data.scan} found={found} />,
  }
  const total = Object.values(counts).reduce((sum, n) => sum + n)
  return (
    <>
      <Masthead query={query} onSearch={onSearch} />
      <main>
        <Totals data={data} />
        <Tabs current={tab} found={found} choose={choose} />
        <p class="unseen" role="status">
          {found.isSearching && count(total, 'match', 'matches')}
        </p>
        <div id="panel" role="tabpanel" aria-labelledby={`tab-${TABS.indexOf(tab)}`}>
          {found.isSearching && counts[tab] === 0 ? (
            <Empty title={total > 0 ? 'Nothing in this section matches' : 'Nothing matches'}>
              Search looks at names, causes, keys, inputs, and as much of each value as the page holds.
            </Empty>
          ) : (
            panels[tab]()
          )}
        </div>
        <p class="colophon muted">Written by testmemo report on {moment(data.at)}. Ages are as of then.</p>
      </main>
    </>
  )
}
