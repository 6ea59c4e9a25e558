import { attempt } from '../../base/attempt.ts'
import { writeFile } from '../../base/disk.ts'
import { groupBy } from '../../base/maps.ts'
import { sum } from '../../base/sum.ts'
import { count, printable } from '../../base/text.ts'
import { formatDuration } from '../../base/units.ts'
import { type Balance, balanceOf } from '../../call/explain/balance.ts'
import { NOTICEABLE_LOSS } from '../../call/explain/costs.ts'
import { decisionLine, driftLine, uncoveredLine } from '../../call/explain/messages.ts'
import type { Account, CallEvent, Kind } from '../../call/session.ts'

const MAX_WARNINGS = 10
const MAX_ROWS = 100

// None of these leaves anything out of a key, as `name` would.
const REMEDIES: Record<Kind | 'function', string> = {
  function: 'Do not cache it, or use cached.replay if it waits for a server.',
  request: 'Do not replay it, unless its server is to be absent.',
  'set-up': 'Run this set-up without the cache.',
}

const ofType = <Type extends CallEvent['type']>(events: CallEvent[], type: Type) =>
  events.filter((event): event is CallEvent & { type: Type } => event.type === type)

export const driftsIn = (events: CallEvent[]) => ofType(events, 'verified').filter(({ paths }) => paths.length > 0)

/** What a run has to say before its totals. */
export function detailLines(events: CallEvent[], explains: boolean): string[] {
  const decisions = explains
    ? ofType(events, 'call').flatMap(({ status, account }) => (account ? [decisionLine(status, account)] : []))
    : []
  const warnings = ofType(events, 'warning').map(({ text }) => `warning: ${text}`)
  const shown = explains ? warnings : warnings.slice(0, MAX_WARNINGS)
  const hidden = warnings.length - shown.length
  return [
    ...decisions,
    ...shown,
    ...(hidden > 0 ? [`and ${count(hidden, 'more warning')}, which --explain-memo shows`] : []),
    ...uncoveredLines(events),
    ...costlyLines(events),
    ...driftsIn(events).map((drift) => `TESTMEMO_DRIFT  ${driftLine(drift)}`),
  ]
}

function uncoveredLines(events: CallEvent[]): string[] {
  const { size } = new Set(ofType(events, 'uncovered').map(({ key }) => key))
  return size > 0 ? [`warning: ${uncoveredLine(count(size, 'cached call'))}`] : []
}

const netOf = (calls: { savedMs: number; spentMs?: number | undefined }[]) =>
  sum(calls, ({ savedMs, spentMs = 0 }) => savedMs - spentMs)

/** The functions whose hits, all told, took noticeably longer than they would have. The worst come first. */
function costlyLines(events: CallEvent[]): string[] {
  const byName = groupBy(ofType(events, 'call'), ({ name }) => name)
  const hasLine = ({ account }: { account: Account }) => Number(/:\d+$/.test(account.site))
  const told = new Map(
    ofType(events, 'costly')
      .reverse()
      .sort((a, b) => hasLine(a) - hasLine(b))
      .map((event) => [event.name, event]),
  )
  return [...told.values()]
    .map((event) => ({ ...event, hits: byName.get(event.name) ?? [], lostMs: -netOf(byName.get(event.name) ?? []) }))
    .filter(({ lostMs }) => lostMs >= NOTICEABLE_LOSS)
    .sort((a, b) => b.lostMs - a.lostMs)
    .slice(0, MAX_WARNINGS)
    .map(
      ({ account: { site, label }, hits, lostMs, kind }) =>
        `${site} ${label} costs more than it saves: ${formatDuration(lostMs)} lost in ${count(hits.length, 'hit')}. ${REMEDIES[kind ?? 'function']}`,
    )
}

/** Undefined for a run that made no call, or bypassed them all because the cache `isOff`. */
export function totalsOf(
  events: CallEvent[],
  tidyingMs: number,
  isOff = false,
): { summary: string; balance: Balance } | undefined {
  const calls = ofType(events, 'call')
  const having = (status: string) => calls.filter((call) => call.status === status).length
  if (calls.every(({ status }) => isOff && status === 'bypass')) return undefined
  const hits = having('hit') + having('stale')
  const balance = balanceOf(netOf(calls) - sum(ofType(events, 'spent'), ({ ms }) => ms) - tidyingMs, hits)
  const extras = {
    stale: having('stale'),
    bypassed: having('bypass'),
    verified: ofType(events, 'verified').length,
    drifted: driftsIn(events).length,
  }
  const summary = [
    count(hits, 'hit'),
    count(having('miss'), 'miss', 'misses'),
    `${balance.amount} ${balance.word}`,
    ...(balance.spent ? [`${balance.spent} spent`] : []),
    ...Object.entries(extras).flatMap(([word, n]) => (n > 0 ? [`${n} ${word}`] : [])),
  ].join(', ')
  return { summary, balance }
}

const asMarkdownText = (text: string) =>
  printable(text).replace(/[\\`*<>|&~!$]|\](?=[([:])|(?<!\w)_|_(?!\w)/g, (mark) => `&#${mark.charCodeAt(0)};`)

/** Adds the totals and the causes of misses to the summary page of a GitHub Actions job. */
export function appendJobSummary(file: string, totals: string, events: CallEvent[], notes: string[]): void {
  const misses = ofType(events, 'call').flatMap(({ status, account }) =>
    status === 'miss' && account ? [account] : [],
  )
  const rows = misses
    .slice(0, MAX_ROWS)
    .map(({ site, label, reason = '' }) => `| ${[site, label, reason].map(asMarkdownText).join(' | ')} |`)
  const blocks = [
    '### testmemo',
    totals,
    notes.map((line) => `- ${asMarkdownText(line)}`).join('\n'),
    rows.length > 0 && ['| Call | Function | Why it missed |', '| --- | --- | --- |', ...rows].join('\n'),
    misses.length > MAX_ROWS && `And ${misses.length - MAX_ROWS} more: run \`testmemo why\`.`,
  ]
  attempt(() => writeFile(file, Buffer.from(`\n${blocks.filter(Boolean).join('\n\n')}\n`), 'a'))
}
