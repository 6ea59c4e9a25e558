import path from 'node:path'
import { randomId } from '../base/digest.ts'
import { pathFrom } from '../base/disk.ts'
import { messageOf, Refusal, TestmemoError } from '../base/errors.ts'
import { hasTwins, readingsOf } from '../base/redacted.ts'
import { type Steps, settle } from '../base/steps.ts'
import { now, waitAtMost } from '../base/system.ts'
import { type FilesPrint, fingerprintFiles } from '../files/fingerprint.ts'
import { digestValue, type Fingerprint, fingerprint, keyOf, type Subject } from '../key/fingerprint.ts'
import { Unkeyable } from '../key/walk/refusals.ts'
import { ignoredInKey } from '../watch/ignore-option.ts'
import { filePatterns } from './options.ts'
import { type Call, isWatched, warn, warnNotCached } from './session.ts'

/** A call's key, and what it was made from. */
export interface Identity {
  key: string
  print: Fingerprint
  /** A digest. */
  refreshKey: string | undefined
  files: (FilesPrint & { patterns: string[] }) | undefined
}

export function subjectOf(call: Call): Subject {
  const { fn, name, args, receiver, isMethod, options, session } = call
  const counted: Subject['options'] = (options.version ?? []).map((version) => ['version', version])
  // What `plain` flattens depends on which classes are registered.
  if (options.plain) counted.push(['plain', new Set(session.types.map((type) => type.name))])
  // An entry written without `redact` may hold the values themselves.
  if (options.redact?.length) counted.push(['redact', new Set(options.redact)])
  counted.push(...(call.fixture?.parts ?? []))
  if (options.key) counted.push(['key', options.key.apply(receiver, args)])
  const counts = options.config ? 'as data' : isMethod ? 'whole' : 'as read'
  const value = options.config ? options.config(receiver) : receiver
  return {
    label: name,
    title: () => call.label,
    identity: options.name ?? fn,
    args: options.key ? [] : args,
    receiver: value === undefined ? undefined : { value, counts, method: fn },
    options: counted,
    parts: call.parts,
    isWatched: isWatched(call),
    isAsReleased: call.isAsReleased,
    redacted: call.redacted,
    ignored: ignoredInKey(options.ignore),
  }
}

/** How long a call waits for the promises that its function awaits. Longer might be for ever: the function may be what settles them. */
const MAX_WAIT = 2000

type Printed = Pick<Identity, 'print' | 'refreshKey'>

/** A key that nothing is ever stored under. */
function giveUp(call: Call, unstorable: string, more = ''): Printed {
  if (!call.isAsReleased) warnNotCached(call, unstorable, more)
  const print = {
    functionText: randomId(),
    callText: '',
    inputs: [],
    written: new Set<string>(),
    pending: [],
    unstorable,
  }
  return { print, refreshKey: undefined }
}

/** A refusal of the user's own code reaches the test. With any other failure, the call runs. */
function readInputs(call: Call): Printed {
  const { session, options } = call
  const subject = subjectOf(call)
  try {
    const print = call.print ?? fingerprint(subject, session)
    call.print = undefined
    const { refreshKey } = options
    return {
      print,
      refreshKey:
        refreshKey === undefined
          ? undefined
          : digestValue('refreshKey', refreshKey, { label: call.label, redacted: call.redacted }, session),
    }
  } catch (error) {
    if (error instanceof Unkeyable) {
      return giveUp(call, error.message, call.kind ? '' : '. If it waits for a server, cached.replay reads no inputs')
    }
    if (!(error instanceof TestmemoError)) return giveUp(call, 'its inputs could not be read', ` (${messageOf(error)})`)
    if (error instanceof Refusal && options.onRefusal === 'run') return giveUp(call, error.why)
    throw error
  }
}

function* readSettledInputs(call: Call): Steps<Printed> {
  const deadline = now() + MAX_WAIT
  for (;;) {
    const printed = readInputs(call)
    const { pending } = printed.print
    if (pending.length === 0) return printed
    if (
      call.isSync ||
      now() >= deadline ||
      !(yield* settle(waitAtMost(deadline - now(), Promise.allSettled(pending))))
    ) {
      return giveUp(call, 'it awaits a promise that has not settled. Await that before the call')
    }
  }
}

/** Two variables with one value leave open which of them an input holds. The reading with a known key is taken. */
export function* identify(call: Call, isKnown?: (key: string) => boolean): Steps<Identity> {
  const first = yield* identifyAsGiven(call)
  if (!call.redacted || !hasTwins(call.redacted) || first.print.unstorable) return first
  const cache = call.session.cache(call.isSync ? 'local' : 'main')
  for (const redacted of readingsOf(call.redacted)) {
    const identity = yield* identifyAsGiven({ ...call, redacted })
    if (isKnown?.(identity.key) || (yield* cache.checksum(identity.key))) return identity
  }
  return first
}

/** A package that has its workspace's settings may name files from either root. */
function* patternsOf({ session, options, args, isSync }: Call): Steps<string[]> {
  const { root, inWorkspace } = session
  const own = filePatterns(options.files!, args, root)
  if (!inWorkspace) return own
  const fromRoot = (pattern: string) =>
    pattern.replace(/^(!?)(.*)/s, (_, not, rest) => not + pathFrom(root, path.resolve(inWorkspace.root, rest)))
  const others = filePatterns(options.files!, args, inWorkspace.root).map(fromRoot)
  const { unmatched } = yield* fingerprintFiles([...own, ...others], session, !isSync)
  const isFound = (pattern: string) => !unmatched.includes(pattern)
  if (!others.some((pattern) => isFound(pattern) && !pattern.startsWith('!'))) return own
  return [
    ...new Set([...own.filter((pattern, i) => isFound(pattern) || !isFound(others[i]!)), ...others.filter(isFound)]),
  ]
}

function* identifyAsGiven(call: Call): Steps<Identity> {
  const { session, options } = call
  const { print, refreshKey } = yield* readSettledInputs(call)
  let files: Identity['files']
  if (options.files) {
    const patterns = yield* patternsOf(call)
    files = { ...(yield* fingerprintFiles(patterns, session, !call.isSync)), patterns }
    for (const pattern of call.isAsReleased ? [] : files.unmatched) {
      warn(
        session,
        `files ${pattern}`,
        `${call.site()} ${call.label}: files names "${pattern}", which matches nothing under the project root. It counts as absent.`,
      )
    }
  }
  return { key: keyOf(print, call.name, files?.digest ?? '', session), print, refreshKey, files }
}

/** For checking files again; undefined where they can no longer be read. */
export function* filesNow(patterns: string[], { session, isSync }: Call): Steps<FilesPrint | undefined> {
  try {
    return yield* fingerprintFiles(patterns, session, !isSync)
  } catch {
    return undefined
  }
}
