import { randomId } from '../base/digest.ts'
import { messageOf, TestmemoError } from '../base/errors.ts'
import type { Steps } from '../base/steps.ts'
import { type FilesPrint, fingerprintFiles } from '../files/fingerprint.ts'
import { toIgnored } from '../key/data/ignore.ts'
import { digestValue, type Fingerprint, fingerprint, keyOf, type Subject } from '../key/fingerprint.ts'
import { filePatterns } from './options.ts'
import { type Call, warn } from './session.ts'

/** A call's key, and what it was made from. */
export interface Identity {
  key: string
  print: Fingerprint
  /** A digest. */
  refreshKey: string | undefined
  files: (FilesPrint & { patterns: string[] }) | undefined
}

export function subjectOf({ fn, label, args, receiver, isMethod, options, session }: Call): Subject {
  const counted: Subject['options'] = (options.version ?? []).map((version) => ['version', version])
  // What `plain` flattens depends on which classes are registered.
  if (options.plain) counted.push(['plain', new Set(session.types.map((type) => type.name))])
  if (options.key) counted.push(['key', options.key.apply(receiver, args)])
  const counts = options.config ? 'as data' : isMethod ? 'whole' : 'as read'
  const value = options.config ? options.config(receiver) : receiver
  return {
    label,
    identity: options.name ?? fn,
    args: options.key ? [] : args,
    receiver: value === undefined ? undefined : { value, counts, method: fn },
    options: counted,
    ignored: toIgnored(options.ignore ?? []),
  }
}

/** A refusal reaches the test, because the user can act on it. Any other failure is the cache's, and the call runs. */
function fingerprintOrGiveUp(call: Call): Fingerprint {
  const subject = subjectOf(call)
  try {
    return fingerprint(subject, call.session)
  } catch (error) {
    if (error instanceof TestmemoError) throw error
    const unstorable = 'its inputs could not be read'
    warn(
      call.session,
      `key ${call.label}`,
      `${call.site()} ${call.label}: ${unstorable} (${messageOf(error)}), so it runs without the cache.`,
    )
    return { functionText: randomId(), callText: '', inputs: [], written: new Set(), unstorable }
  }
}

export function* identify(call: Call): Steps<Identity> {
  const { session, options, label } = call
  const print = fingerprintOrGiveUp(call)
  const refreshKey =
    options.refreshKey === undefined ? undefined : digestValue('refreshKey', options.refreshKey, label, session)
  let files: Identity['files']
  if (options.files) {
    const patterns = filePatterns(options.files, call.args, session.root)
    files = { ...(yield* fingerprintFiles(patterns, session, !call.isSync)), patterns }
    for (const pattern of files.unmatched) {
      warn(
        session,
        `files ${pattern}`,
        `${call.site()} ${label}: files names "${pattern}", which matches nothing under the project root. It counts as absent.`,
      )
    }
  }
  return { key: keyOf(print, label, files?.digest ?? '', session), print, refreshKey, files }
}

/** For checking files again; undefined where they can no longer be read. */
export function* filesNow(patterns: string[], { session, isSync }: Call): Steps<FilesPrint | undefined> {
  try {
    return yield* fingerprintFiles(patterns, session, !isSync)
  } catch {
    return undefined
  }
}
