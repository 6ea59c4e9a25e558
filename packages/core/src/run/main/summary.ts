import { attempt } from '../../base/attempt.ts'
import { writeFile } from '../../base/disk.ts'
import { count, printable } from '../../base/text.ts'
import { decisionLine, driftLine } from '../../call/lines.ts'
import type { CallEvent } from '../../call/session.ts'

const MAX_WARNINGS = 10
const MAX_ROWS = 100

const ofType = <Type extends CallEvent['type']>(events: CallEvent[], type: Type) =>
  events.filter((event): event is CallEvent & { type: Type } => event.type === type)

export const driftsIn = (events: CallEvent[]) => ofType(events, 'verified').filter(({ paths }) => paths.length > 0)

/** What a run has to say before its totals. */
export function detailLines(events: CallEvent[], explains: boolean): string[] {
  const decisions = explains
    ? ofType(events, 'call').flatMap(({ status, account }) => (account ? [decisionLine(status, account)] : []))
    : []
  const warnings = ofType(events, 'warning').map(({ text }) => `warning: ${text}`)
  const more = warnings.length > MAX_WARNINGS ? [`and ${count(warnings.length - MAX_WARNINGS, 'more warning')}`] : []
  return [
    ...decisions,
    ...warnings.slice(0, MAX_WARNINGS),
    ...more,
    ...driftsIn(events).map((drift) => `TESTMEMO_DRIFT  ${driftLine(drift)}`),
  ]
}

/** Undefined for a run that did not use the cache. */
export function totalsLine(events: CallEvent[]): string | undefined {
  const calls = ofType(events, 'call')
  const having = (status: string) => calls.filter((call) => call.status === status).length
  if (having('bypass') === calls.length) return undefined
  const saved = calls.reduce((sum, call) => sum + call.savedMs, 0)
  const extras = {
    stale: having('stale'),
    bypassed: having('bypass'),
    verified: ofType(events, 'verified').length,
    drifted: driftsIn(events).length,
  }
  return [
    count(having('hit') + having('stale'), 'hit'),
    count(having('miss'), 'miss', 'misses'),
    `${(saved / 1000).toFixed(1)}s saved`,
    ...Object.entries(extras).flatMap(([word, n]) => (n > 0 ? [`${n} ${word}`] : [])),
  ].join(', ')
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
