// `ignore` is advised only on evidence: one primitive changed, and the result did not.
import { attempt } from '../../base/attempt.ts'
import type { Steps } from '../../base/steps.ts'
import { hasListeningServer } from '../../base/system.ts'
import { findDifferences } from '../../codec/difference.ts'
import type { Cache } from '../entries/cache.ts'
import type { Call } from '../session.ts'

/** The only input in which a call differs from an earlier entry. */
export interface Suspect {
  paths: string[]
  /** That entry's key. */
  key: string
}

export function* reportIfNeedless(call: Call, cache: Cache, { paths, key }: Suspect, payload: Buffer): Steps<void> {
  // What changed may be the address of a server in this process. Ignoring that would stop it from being tested.
  if (hasListeningServer() && !call.parts) return
  const entry = yield* cache.open(key, call.session.seal)
  if (!entry || attempt(() => findDifferences(entry.payload, payload))?.length !== 0) return
  const miss = { label: call.label, site: call.site(), paths, since: entry.header.createdAt }
  call.session.report({ type: 'needless', miss })
}
