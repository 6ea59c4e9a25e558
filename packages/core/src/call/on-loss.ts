// `onLoss: 'run'`, as a call sees it. The end of a run decides which functions lose (run/losses.ts).
import { BoundedMap, getOrMake } from '../base/maps.ts'
import { textOf } from '../base/reflect.ts'
import { enclosing } from './running/nesting.ts'
import type { Call, Session } from './session.ts'

/** The note of a function that is no longer cached. */
export interface Loss {
  /** What one of its hits cost. */
  hitMs: number
}

export interface Standing {
  /** A digest of its name and its own text. Anything more would need the key that it is to be spared. */
  code: string
  isLosing: boolean
}

const standings = new WeakMap<Session, Map<string, Standing>>()

/** Undefined where the option does not apply: a flag or an outer call may need the entry, whatever it costs. */
export function standingOf({ session, options, kind, name, fn }: Call): Standing | undefined {
  if (options.onLoss !== 'run' || kind || options.invalidate || enclosing().length > 0) return undefined
  const { frozen, refresh, verify, prune } = session.flags
  if (frozen || refresh || verify || prune) return undefined
  const text = `${name} ${textOf(fn)}`
  return getOrMake(
    getOrMake(standings, session, () => new BoundedMap(1000)),
    text,
    () => {
      const code = session.digest(`code ${text}`).slice(0, 16)
      return { code, isLosing: session.notes.read<Loss>('losses', code) !== undefined }
    },
  )
}
