// Tells the run which of the project's files a test file's calls depend on, so that an edit to one can rerun it.
import { getOrMake } from '../../base/maps.ts'
import type { Header, Observation } from '../../codec/entry.ts'
import { isOfPath } from '../../watch/files/paths.ts'
import { Places } from '../../watch/files/places.ts'
import type { Watcher } from '../../watch/watcher.ts'
import type { Call, Reads, Session } from '../session.ts'

const told = new WeakMap<Session, { testFile: string; ids: Set<string> }>()

/** Tells whether something is new to the running test file. Nothing is, outside one. */
function newsFor(session: Session): (id: string) => boolean {
  const testFile = session.testFile()
  if (!testFile) return () => false
  if (told.get(session)?.testFile !== testFile) told.delete(session)
  const { ids } = getOrMake(told, session, () => ({ testFile, ids: new Set<string>() }))
  return (id) => ids.size !== ids.add(id).size
}

function report(session: Session, { paths = [], patterns = [] }: Partial<Reads>): void {
  if (paths.length + patterns.length === 0) return
  session.report({ type: 'read', root: session.root, testFile: session.testFile()!, reads: { paths, patterns } })
}

function reportPaths(session: Session, find: (places: Places) => Observation[]): void {
  const [isNew, places] = [newsFor(session), new Places(session)]
  const paths = find(places).filter(
    ([kind, file, state]) =>
      kind !== 'output' && kind !== 'package' && places.isInProject(file) && isNew(`${kind} ${file} ${state}`),
  )
  report(session, { paths: paths.map(([kind, file, state]) => [kind, places.spell(file), state]) })
}

/** For the `files` option. */
export function reportPatterns({ session }: Call, files: { patterns: string[] }[]): void {
  const isNew = newsFor(session)
  report(session, { patterns: files.map(({ patterns }) => patterns).filter((each) => isNew(JSON.stringify(each))) })
}

const hasPlace = (each: Observation) => isOfPath(each) || each[0] === 'project' || each[0] === 'named folder'

export function reportReads(call: Call, { id, watched, nestedFiles }: Header): void {
  if (nestedFiles) reportPatterns(call, nestedFiles)
  if (!watched || !watched.some(hasPlace) || !newsFor(call.session)(id)) return
  reportPaths(call.session, (places) =>
    watched.filter(hasPlace).map(([kind, name, state]) => [kind, places.find(name), state]),
  )
}

/** A call that throws leaves no entry, and its test is the one most in need of a rerun. */
export function reportReadings({ session }: Call, { readings }: Watcher): void {
  if (readings.length > 0) {
    reportPaths(session, () => readings.map((each) => [each.kind, each.file, each.conclude().state[0]]))
  }
}
