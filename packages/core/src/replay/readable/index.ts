// An entry in readable form, for `testmemo show` and the report. No test run loads this.
import { attempt } from '../../base/attempt.ts'
import type { Header, InputDigests } from '../../codec/entry.ts'
import { inspectPayload } from '../../codec/inspect.ts'
import { ANONYMOUS } from '../../key/runtime/names.ts'
import { isChange, type Recording, type Turn } from '../conversation/recording.ts'
import type { Stored } from '../http/answer.ts'
import { fromRows, type Row } from '../sql/postgres-rows.ts'
import { type Document, readBson } from './bson.ts'
import { type Excerpt, textOrSize } from './excerpt.ts'
import { showHttp } from './http.ts'
import { readMysql } from './mysql.ts'
import type { Shown, ShownAnswer, ShownRows, ShownTurn } from './shown.ts'
import { type Style, valueText } from './value.ts'

export const inputNames = (inputs: InputDigests, { label }: Header) =>
  Object.keys(inputs)
    .filter((name) => !name.startsWith('field:'))
    .map((name) => (name === `code:${ANONYMOUS}` ? `code ${label}` : name.replace(':', ' ')))

export const readNames = ({ watched }: Header) => [
  ...new Set((watched || []).map(([kind, name]) => `${kind} ${name}`.trim())),
]

/** Told by the inputs, since a function may return a value of any shape. Only replay gives an entry these. */
export function kindOf(inputs: InputDigests): 'request' | 'conversation' | 'value' {
  if ('request:choice' in inputs) return 'conversation'
  // The last is a request to a server in the test's process, which is keyed as a call of its handler.
  const marks = ['request:method', 'request:statement', 'request:command', 'option:method']
  return marks.some((name) => name in inputs) ? 'request' : 'value'
}

function showRows<Each>(names: string[], all: Each[], cellsOf: (row: Each) => unknown[], excerpt: Excerpt): ShownRows {
  const columns = excerpt.some(names, (name) => excerpt.take(name), 1 / 2)
  const most = Math.max(24, excerpt.left / 4)
  const textOf = (cell: unknown) =>
    cell === null ? null : excerpt.take(Buffer.isBuffer(cell) ? textOrSize(cell) : String(cell), most)
  const rows = excerpt.some(all, (row) => excerpt.some(cellsOf(row).slice(0, columns.length), textOf))
  return { kind: 'rows', columns, rows, total: all.length }
}

interface Tabular {
  /** pg's, which Postgres.js and mysql2 call `columns`. */
  fields?: { name: string }[]
  columns: { name: string }[] | Buffer[]
  rows: Row[] | Buffer[]
}

/** Throws where it has none of the protocols' shapes. */
function showAnswer(answer: unknown, excerpt: Excerpt, style: Style): ShownAnswer {
  if (Buffer.isBuffer(answer)) {
    const reply = readBson(answer)
    const all = (reply.cursor as { firstBatch?: Document[] } | undefined)?.firstBatch ?? [reply]
    const documents = excerpt.some(all, (each) => valueText(each, excerpt, style))
    return { kind: 'documents', documents, total: all.length }
  }
  if ('status' in (answer as object)) return showHttp(answer as Stored, excerpt)
  const { fields, columns, rows } = answer as Tabular
  if (!fields && Buffer.isBuffer(columns[0])) {
    const { names, cellsOf } = readMysql({ columns: columns as Buffer[], rows: rows as Buffer[] })
    return showRows(names, rows as Buffer[], cellsOf, excerpt)
  }
  const named = fields ?? (columns as { name: string }[])
  const names = named.map(({ name }) => name)
  return showRows(names, rows as Row[], (row) => fromRows(named, [row])[0]!, excerpt)
}

function showTurns({ turns }: Recording, excerpt: Excerpt, style: Style): Shown {
  const showTurn = (turn: Turn): ShownTurn => ({
    label: excerpt.take(turn.label),
    isChange: isChange(turn),
    durationMs: Math.round(turn.durationMs),
    answer: turn.answer && attempt(() => showAnswer(inspectPayload(turn.answer!), excerpt, style)),
    sharedKey: turn.isShared && turn.id.slice(0, 64),
  })
  // One long answer must leave room for the turns after it.
  const share = Math.max(300, excerpt.left / turns.length)
  const shown = excerpt.some(turns, (turn) => excerpt.within(share, () => showTurn(turn)))
  return { kind: 'conversation', turns: shown, total: turns.length }
}

/** `value` is from `inspectPayload`. */
export function showValue(value: unknown, inputs: InputDigests, excerpt: Excerpt, style: Style = {}): Shown {
  const kind = kindOf(inputs)
  const recorded = attempt(() => {
    if (kind === 'conversation') return showTurns(value as Recording, excerpt, style)
    return kind === 'request' ? showAnswer(value, excerpt, style) : undefined
  })
  return recorded ?? { kind: 'value', text: valueText(value, excerpt, style) }
}
