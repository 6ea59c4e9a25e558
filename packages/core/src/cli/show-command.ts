import { count, printable } from '../base/text.ts'
import { formatDuration, formatSize } from '../base/units.ts'
import { openEntry } from '../codec/entry.ts'
import { inspectPayload } from '../codec/inspect.ts'
import { withPlainMarks } from '../codec/redact.ts'
import { Excerpt } from '../replay/readable/excerpt.ts'
import { inputNames, readNames, showValue } from '../replay/readable/index.ts'
import type { Shown, ShownTurn } from '../replay/readable/shown.ts'
import { type Command, usageError } from './command.ts'
import { record } from './inspect-commands.ts'
import { FILTERS, select } from './select.ts'
import { ago, hasColour, table } from './terminal.ts'
import { toJson } from './to-json.ts'

/** One long cell would widen every row. */
const MAX_CELL = 100

const lines = (text: string) => text.split(/\r?\n/).map((line) => line.split('\t').map(printable).join('\t'))
const safely = (text: string) => lines(text).join('\n')
const cellOf = (text: string | null) =>
  text === null ? 'NULL' : text.length > MAX_CELL ? `${text.slice(0, MAX_CELL).toWellFormed()}…` : text

function turnText({ label, isChange, durationMs, answer, sharedKey }: ShownTurn, i: number): string {
  const otherwise = sharedKey ? `Its answer is shared: testmemo show ${sharedKey}` : 'Its answer was not kept.'
  const took = sharedKey ? '' : `, ${formatDuration(durationMs)}`
  const title = `${i + 1}. ${printable(label)} (${isChange ? 'change' : 'question'}${took})`
  return `${title}\n${(answer ? textOf(answer) : otherwise).replace(/^(?=.)/gm, '   ')}`
}

function textOf(shown: Shown): string {
  switch (shown.kind) {
    case 'http': {
      const head = [`HTTP ${shown.status} ${shown.statusText}`, ...shown.headers.map((pair) => pair.join(': '))]
      return `${head.map(printable).join('\n')}\n\n${safely(shown.body)}`.trimEnd()
    }
    case 'rows': {
      // A heading that starts with `>` would lose it.
      const headings = shown.columns.map((name) => name.replace(/^>/, ' >'))
      const rows = shown.rows.map((row) => row.map(cellOf))
      return `${table(headings, rows)}\n${count(shown.total, 'row')}`
    }
    case 'documents':
      return [...shown.documents, count(shown.total, 'document')].join('\n')
    case 'conversation':
      return [...shown.turns.map(turnText), count(shown.total, 'request')].join('\n\n')
    case 'value':
      return shown.text
  }
}

/** An error's message and stack are printed as they are, so each line is made safe, keeping our own colours. */
const keepingColours = (text: string) =>
  hasColour()
    ? text
        .split(/(\p{Cc}\[\d{1,2}m)/u)
        .map((part, i) => (i % 2 ? part : safely(part)))
        .join('')
    : safely(text)

export const show: Command = {
  summary: 'Print one entry: its value or recorded answer, and the names of its inputs',
  operands: '<key>',
  options: { shared: FILTERS.shared! },
  async run(folders, { options, operands }) {
    if (operands.length !== 1) throw usageError('show needs one key.', 'show', 'testmemo ls lists them. ')
    const found = await select(folders, { ...options, key: operands[0] }, 'show')
    const chosen = found.find(({ header }) => header) ?? found[0]
    const bytes = await chosen?.store.get(chosen.key)
    if (!chosen || !bytes) throw new Error(`No entry has the key ${operands[0]}. testmemo ls lists them.`)
    const opened = openEntry(chosen.key, bytes, chosen.folder.seal)
    if (opened.kind === 'sealed') {
      throw new Error('The entry is under another secret. Set TESTMEMO_SECRET to that one, or unset it.')
    }
    if (opened.kind === 'damaged') {
      throw new Error(`The entry is damaged: ${opened.problem}. testmemo check --fix removes it.`)
    }
    const { header, payload } = opened.entry
    const digests = opened.entry.inputs()
    const [inputs, read, value] = [inputNames(digests, header), readNames(header), inspectPayload(payload)]
    const style = { colors: hasColour() && !options.json, showsHex: true }
    const shown = showValue(value, digests, new Excerpt(Infinity, withPlainMarks), style)
    const facts = [
      ['key', chosen.key],
      ['function', header.label],
      ['created', `${new Date(header.createdAt).toISOString()} (${ago(header.createdAt)} ago)`],
      ['took', formatDuration(header.durationMs)],
      ['size', formatSize(chosen.size)],
      ['tags', header.tags.join(', ')],
      ['inputs', inputs.join(', ')],
      ['read', read.join(', ')],
    ].filter(([, fact]) => fact)
    const recorded = shown.kind === 'value' ? {} : { recorded: shown }
    return {
      json: options.json && toJson({ ...record(chosen), inputs, read, value, ...recorded }),
      text: () => `${table([], facts)}\n\n${keepingColours(textOf(shown))}`,
    }
  },
}
