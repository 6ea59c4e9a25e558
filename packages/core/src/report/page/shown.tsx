import type { Shown, ShownHttp, ShownRows, ShownTurn } from '../../replay/readable/shown.ts'
import { count, duration, number } from './format.ts'

type OnSearch = (text: string) => void

const someOf = (shown: number, total: number, noun: string) =>
  shown < total ? `${number(shown)} of ${count(total, noun)}` : count(total, noun)

/** It may scroll, which a keyboard can do only to what has the focus. */
const Text = ({ text }: { text: string }) => <pre tabIndex={0}>{text}</pre>

function Http({ status, statusText, headers, body }: ShownHttp) {
  return (
    <div class="answer">
      <div class="head">
        <span class={`badge ${status < 400 ? 'hit' : 'fault'}`}>
          {status} {statusText}
        </span>
        {headers.map(([name, value]) => (
          <code>
            <span class="muted">{name}:</span> {value}
          </code>
        ))}
      </div>
      {body && <Text text={body} />}
    </div>
  )
}

function Rows({ columns, rows, total }: ShownRows) {
  return (
    <div class="answer">
      <div class="grid" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {columns.map((name) => (
                <th scope="col">{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr>
                {row.map((cell) => (
                  <td>{cell ?? <i class="muted">NULL</i>}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="head muted">{someOf(rows.length, total, 'row')}</p>
    </div>
  )
}

function Turn({ turn, onSearch }: { turn: ShownTurn; onSearch: OnSearch }) {
  const { label, isChange, durationMs, answer, sharedKey } = turn
  return (
    <li>
      <p>
        <code>{label}</code> <span class="badge">{isChange ? 'change' : 'question'}</span>{' '}
        {!sharedKey && <span class="muted">{duration(durationMs)}</span>}
      </p>
      {answer && <ShownView shown={answer} onSearch={onSearch} />}
      {!answer && !sharedKey && <p class="muted">Its answer was not kept.</p>}
      {!answer && sharedKey && (
        <button type="button" onClick={() => onSearch(sharedKey)}>
          Find the entry with its answer
        </button>
      )}
    </li>
  )
}

export function ShownView({ shown, onSearch }: { shown: Shown; onSearch: OnSearch }) {
  switch (shown.kind) {
    case 'http':
      return <Http {...shown} />
    case 'rows':
      return <Rows {...shown} />
    case 'documents':
      return (
        <div class="answer">
          {shown.total > 0 && <Text text={shown.documents.join('\n')} />}
          <p class="head muted">{someOf(shown.documents.length, shown.total, 'document')}</p>
        </div>
      )
    case 'conversation':
      return (
        <>
          <ol class="turns">
            {shown.turns.map((turn) => (
              <Turn turn={turn} onSearch={onSearch} />
            ))}
          </ol>
          <p class="muted">{someOf(shown.turns.length, shown.total, 'request')}</p>
        </>
      )
    case 'value':
      return (
        <div class="answer">
          <Text text={shown.text} />
        </div>
      )
  }
}
