// What decorators and statements share: each counts by slices of the project's code.
import path from 'node:path'
import { sha256 } from '../../base/digest.ts'
import { getOrMake } from '../../base/maps.ts'
import type { Slice } from '../modules/slice.ts'
import type { Surroundings } from '../surroundings.ts'
import { comparing, differingIn, type Input, listState } from './input.ts'

interface Sliced {
  kind: 'decorators' | 'statements'
  /** Whether the call could have any, now or after an edit. */
  mayHave(surroundings: Surroundings): boolean
  /** Each with its name in a cause, which ends with its file. */
  slicesOf(surroundings: Surroundings): [name: string, Slice][]
}

const IN_FILE = 'file '

/** After the slices come the files that they reach into, only so that a cause can name the one that was edited. */
function stateOf(slices: [string, Slice][], { places }: Surroundings): string {
  const byFile = new Map<string, Set<string>>()
  for (const [, { pieces }] of slices) {
    for (const [file, digest] of pieces) getOrMake(byFile, file, () => new Set()).add(digest)
  }
  const files = [...byFile].map(([file, digests]): [string, string] => [
    IN_FILE + (path.isAbsolute(file) ? places.spell(file) : file),
    sha256([...digests].join()).slice(0, 8),
  ])
  return listState([...slices.map(([name, { digest }]): [string, string] => [name, digest]), ...files])
}

function causes(kind: string, before: string, now: string): string[] {
  const differing = differingIn(before, now)
  const names = differing.filter((each) => !each.startsWith(IN_FILE))
  // A file that only came or went follows from an edit elsewhere.
  const isEdited = (each: string) =>
    each.startsWith(IN_FILE) && [before, now].every((state) => state.includes(`\n${each}=`))
  const files = differing.filter(isEdited).map((each) => each.slice(IN_FILE.length))
  const inFile = (file: string) => names.filter((name) => name.endsWith(` ${file}`))
  const narrowest = files.flatMap((file) =>
    inFile(file).length > 0 ? inFile(file) : `what ${kind} refer to in ${file}`,
  )
  return (files.length > 0 ? narrowest : names).map((name) => `${name} changed`)
}

export function sliced({ kind, mayHave, slicesOf }: Sliced): Input {
  const states = new WeakMap<Slice, { slices: Slice[]; state: string }>()
  return comparing({
    kinds: [kind],
    note(watcher) {
      if (!mayHave(watcher.surroundings)) return
      watcher.used(kind)
      for (const [name, slice] of slicesOf(watcher.surroundings)) slice.tell(watcher, `the ${name}`)
    },
    stateOf(_, surroundings) {
      const named = slicesOf(surroundings)
      const slices = named.map(([, slice]) => slice)
      const known = slices[0] && states.get(slices[0])
      if (known?.slices.length === slices.length && known.slices.every((each, i) => each === slices[i])) {
        return known.state
      }
      const state = stateOf(named, surroundings)
      if (slices[0]) states.set(slices[0], { slices, state })
      return state
    },
    name: ([, , before], now) => causes(kind, before, now).map((text) => ({ subject: `the ${kind}`, text })),
  })
}
