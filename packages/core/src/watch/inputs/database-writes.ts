// What the test file has written to a database that a call then queries, such as a seed in a hook. It is read off the
// sockets, so no driver is touched.
import type { Hash } from 'node:crypto'
import { newHash } from '../../base/digest.ts'
import { getOrMake } from '../../base/maps.ts'
import type { WatchContext } from '../context.ts'
import { databaseFollower } from '../databases/traffic.ts'
import type { Traffic, Wire } from '../databases/wire.ts'
import { askers, listeners } from '../hooks/listeners.ts'
import { noticeSocketWrites } from '../hooks/sockets.ts'
import { comparing } from './input.ts'

/** Each of cachedDatabase's copies has a new name. */
const COPY = /^testmemo_copy_.*/

let context: WatchContext | undefined
let written = { fileRun: undefined as object | undefined, byDatabase: new Map<string, Hash>() }

function writesOfFile(): Map<string, Hash> {
  const fileRun = context?.runner?.fileRun()?.id
  if (written.fileRun !== fileRun) written = { fileRun, byDatabase: new Map() }
  return written.byDatabase
}

/** The port is no part of a name, since a container's is new in each run. */
function trafficOn(wire: Wire): Traffic {
  const nameOf = (database: string) => `${wire.name} database ${database.replace(COPY, 'copy')}`.trim()
  const asked = (database: string) => {
    for (const asker of askers()) asker.used('writes', nameOf(database))
  }
  return {
    asked,
    changed(database, ...parts) {
      asked(database)
      // What a cached call writes is not written when it hits.
      if (listeners().length > 0) return
      const hash = getOrMake(writesOfFile(), nameOf(database), newHash)
      for (const part of parts) hash.update(`${part.length} `).update(part)
    },
  }
}

const onWrite = databaseFollower(trafficOn)

export const databaseWrites = comparing({
  kinds: ['writes'],
  follow(given) {
    context = given
    noticeSocketWrites(onWrite)
  },
  note: (watcher) => ({
    conclude() {
      const { hasOwnVersion, isFixture } = watcher.surroundings.subject
      // A set-up's own database is a new one.
      watcher.forget(([kind, name]) => kind === 'writes' && (hasOwnVersion || (isFixture && name.endsWith(' copy'))))
    },
  }),
  stateOf: (name) => writesOfFile().get(name)?.copy().digest('hex').slice(0, 16) ?? '',
  name: ([, name]) => [
    { subject: 'the writes', text: `what the test file wrote to the ${name} changed`, isDoubt: true },
  ],
})
