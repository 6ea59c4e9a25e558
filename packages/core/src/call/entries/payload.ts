// A call's result to bytes and back, with the classes that the call can reach.
import { attempt } from '../../base/attempt.ts'
import { getOrMake } from '../../base/maps.ts'
import type { AnyFunction } from '../../base/reflect.ts'
import type { Steps } from '../../base/steps.ts'
import { encode } from '../../codec/encode.ts'
import { restore } from '../../codec/redact.ts'
import { joinAtRoot, splitAtRoot } from '../../key/data/root-path.ts'
import { type Fingerprint, fingerprint } from '../../key/fingerprint.ts'
import { FunctionReader } from '../../key/runtime/function-info.ts'
import { Reached } from '../../results/reached-types.ts'
import { type Identity, subjectOf } from '../identify.ts'
import type { Call } from '../session.ts'

const known = new WeakMap<Identity, Reached>()

const functionsIn = (print: Fingerprint | undefined) => print?.walk?.visits().map(({ fn }) => fn) ?? []

const wholePrints = new WeakMap<Identity, { print: Fingerprint | undefined }>()

/** The call's fingerprint as it would be without `name`. */
export function wholePrint(call: Call, identity: Identity): Fingerprint | undefined {
  if (call.options.name === undefined) return identity.print
  const read = () => fingerprint({ ...subjectOf(call), identity: call.fn }, call.session)
  return getOrMake(wholePrints, identity, () => ({ print: attempt(read) })).print
}

export function reachedBy(call: Call, identity: Identity): Reached {
  return getOrMake(known, identity, () => {
    let inKey: AnyFunction[] | undefined
    let all: AnyFunction[] | undefined
    const reach = {
      inKey: () => (inKey ??= functionsIn(identity.print)),
      all: () => (all ??= functionsIn(wholePrint(call, identity))),
    }
    return new Reached(call.session, reach)
  })
}

export function encodeValue(value: unknown, call: Call, identity: Identity, canWait: boolean): Steps<Uint8Array[]> {
  const { session, options } = call
  const encoding = {
    label: call.label,
    types: session.types,
    reached: reachedBy(call, identity),
    globals: session.globals,
    splitAtRoot: (text: string) => splitAtRoot(text, session.root),
    plain: options.plain ?? false,
    maxBytes: session.maxEntrySize,
    isOwnClass: (Class: AnyFunction) =>
      attempt(() => new FunctionReader(session).info(Class).origin.kind) === 'project',
    redacted: call.redacted,
    mayReplay: !call.kind,
  }
  return encode(value, encoding, canWait)
}

export function decodeValue(payload: Buffer, call: Call, identity: Identity): unknown {
  const { session } = call
  return session.inside.decode(restore(payload, call.redacted), {
    types: session.types,
    // Most entries have no instance in them.
    reached: { named: (name) => reachedBy(call, identity).named(name) },
    joinAtRoot: (pieces) => joinAtRoot(pieces, session.root),
    host: globalThis,
  })
}
