// Functions that wait for a child process, and those that keep the worker busy.

import { sum } from '../../base/sum.ts'
import { count } from '../../base/text.ts'
import type { Caller } from '../sightings.ts'
import { type Candidate, COST_OF_A_FILE, gather, handing, idOf, type Seen } from './kind.ts'

/** In milliseconds, for a function that reaches a library, and for a copy of a PGlite as a share of its set-up. */
const COST_OF_A_HIT = 15
const PGLITE_SHARE = 0.5

const gainOf = ({ ms, files }: { ms: number; files: number }, calls: number) =>
  ms - calls * COST_OF_A_HIT - files * COST_OF_A_FILE

function effectsIn({ files }: Seen): (caller: Caller) => boolean {
  const names = new Set(files.flatMap(({ withEffects }) => withEffects.map(({ name, file }) => `${name} ${file}`)))
  return ({ name, file }) => names.has(`${name} ${file}`)
}

const HAS_EFFECTS = 'changes or starts a server, which a hit would not do'

export function processes(seen: Seen): Candidate[] {
  const hasEffects = effectsIn(seen)
  const groups = gather(
    seen,
    ({ children }) => children,
    ({ caller, command }) => `${idOf(caller)} ${command}`,
  )
  return groups.map(({ works, caller, subject, facts }) => {
    const text = `${subject} runs ${works[0]!.command} ${count(works.length, 'time')} in ${count(facts.files, 'file')}`
    return {
      ...facts,
      kind: 'process',
      gainMs: hasEffects(caller) ? 0 : gainOf(facts, works.length),
      text,
      code: `await cached(${handing(caller, ', …')})`,
      caution:
        'Only if the tests use nothing but its result. If it fills a folder or a database, use cached.dir or cachedDatabase.',
      otherwise: hasEffects(caller) ? `${subject} ${HAS_EFFECTS}` : undefined,
    }
  })
}

export function functions(seen: Seen): Candidate[] {
  const hasEffects = effectsIn(seen)
  const groups = gather(
    seen,
    ({ busy }) => busy,
    ({ caller }) => (caller.name ? idOf(caller) : 'PGlite'),
  )
  return groups.map(({ works, caller, subject, facts }) => {
    const files = count(facts.files, 'file')
    if (facts.role === 'set-up' && sum(works, (work) => work.pgliteMs) > facts.ms / 2) {
      const name = caller.name ?? 'setUp'
      return {
        ...facts,
        kind: 'database',
        gainMs: gainOf(facts, 0) * (1 - PGLITE_SHARE),
        text: `${subject} starts and fills a PGlite in ${files}`,
        code: `const db = await cachedPGlite(${name})`,
        caution: `Have ${name} fill the PGlite that it is given.`,
      }
    }
    return {
      ...facts,
      kind: 'function',
      gainMs:
        hasEffects(caller) || !caller.name
          ? 0
          : gainOf(
              facts,
              sum(works, (work) => work.calls),
            ),
      text: `${subject} is called in ${files}`,
      code: `await cached(${handing(caller, ', …')})`,
      caution:
        'Only if the tests use nothing but its result. If that is not data, or it is called in a loop, cache a function around it.',
      otherwise: hasEffects(caller) ? `${subject} ${HAS_EFFECTS}` : undefined,
    }
  })
}
