// What the summary says of a conversation that has been recorded.
import { count } from '../../base/text.ts'
import { type Session, warn } from '../../call/session.ts'
import { isChange, type Recording } from './recording.ts'

/** How often a change goes out before it is named: over several recordings, and in one. */
const OFTEN = { again: 3, atOnce: 10 }

export function warnOfSendings(recording: Recording, isAgain: boolean, file: string, session: Session): void {
  const { obstacle, mark, turns, sendings, isPartial } = recording
  if (isPartial || !turns.some(isChange)) return
  const always = obstacle ?? (mark?.isLasting ? mark.why : undefined)
  if (always) {
    const until = obstacle ? '' : ' until it is edited'
    warn(session, `live ${file}`, `${file} sends its changes, and what follows them, in every run${until}: ${always}.`)
  }
  // Other methods are changes by their definition.
  const posts = Object.entries(sendings).filter(([label]) => label.startsWith('POST '))
  const [label, times = 0] = posts.sort(([, a], [, b]) => b - a)[0] ?? []
  if (times < (isAgain ? OFTEN.again : OFTEN.atOnce)) return
  warn(
    session,
    'often sent',
    `${label} is taken for a change, and has gone out ${count(times, 'time')} for ${file}. The questions option is for it only if it changes nothing on its server.`,
  )
}
