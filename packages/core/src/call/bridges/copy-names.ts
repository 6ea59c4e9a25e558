// Each private copy of a database has a name of its own, which would make every query of it a miss. That name is left
// out of a call's key only where the call has the copy's `contentKey` to stand for its rows.
import { BoundedMap } from '../../base/maps.ts'
import type { Redacted } from '../../base/redacted.ts'
import type { Options } from '../options.ts'

const byContent = new BoundedMap<unknown, Redacted>(1000)

/** `build` tells which run of a set-up the copy is of. */
export function noteContent(contentKey: string, database: string, build: string): void {
  const others = (byContent.get(contentKey) ?? []).filter(({ value }) => value !== database)
  byContent.set(contentKey, [{ name: `database ${build}`, value: database }, ...others.slice(0, 50)])
}

export function withCopies(redacted: Redacted | undefined, { version, refreshKey }: Options): Redacted | undefined {
  if (!version && refreshKey === undefined) return redacted
  const copies = [version, refreshKey].flat(2).flatMap((each) => byContent.get(each) ?? [])
  return copies.length > 0 ? [...(redacted ?? []), ...copies] : redacted
}
