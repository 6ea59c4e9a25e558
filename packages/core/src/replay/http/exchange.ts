// One HTTP request of a replayed call, whichever client makes it.

import { formatSize } from '../../base/units.ts'
import { ignoredInKey } from '../../watch/ignore-option.ts'
import { ask, conversationOf } from '../conversation/index.ts'
import type { Recorder } from '../recorder.ts'
import type { Again, Request } from '../request.ts'
import { type Answer, faultIn, fromStored, type Stored, textOf } from './answer.ts'
import { takeIds } from './json-rpc.ts'
import { beneathMocks } from './mocks.ts'
import { natureOf } from './nature.ts'
import { orderOf } from './order.ts'
import { doubtAbout, noteChange } from './outside.ts'
import { askOwnServer, ownServerAt, reachOwnServer } from './own-server.ts'
import { type Head, headerIn, labelOf, partsOf, serverOf } from './parts.ts'
import { type Outgoing, type Taking, tapInto } from './tap.ts'

/** A request's body that pauses for this long may be waiting for the answer. */
export const PATIENCE = 1000
export const PAUSED = 'its body paused for a second, and may be waiting for the answer'

export const tooLarge = (recorder: Recorder) => `its body is larger than ${formatSize(recorder.maxBytes)}`

/** Why a request must go out, where that shows before its body. */
export function obstacleTo({ method, headers }: Head, recorder: Recorder): string | undefined {
  if (method === 'CONNECT' || headerIn(headers, 'upgrade')) return 'it opens a WebSocket or a tunnel'
  return Number(headerIn(headers, 'content-length')) > recorder.maxBytes ? tooLarge(recorder) : undefined
}

/** Clears the way for a request that goes out and is not stored. Rejects where its server is behind what was replayed. */
export async function letOut(head: Head, body: Buffer | undefined, recorder: Recorder, why: string): Promise<void> {
  const [label, own] = [labelOf(head), ownServerAt(head)]
  const isChange = natureOf(head, body, recorder.options.questions) === 'change'
  if (own) return reachOwnServer(own, head, recorder, isChange, why)
  await conversationOf(recorder)
    .makeWayFor(recorder.labelOf(label))
    .catch((error) => Promise.reject(recorder.fail(error)))
  if (isChange) noteChange(head)
  recorder.pass(label, why)
}

function againOf({ head, body, sendAgain }: Outgoing, taking: Taking): Again<Stored> {
  return {
    text() {
      const values = head.headers.flatMap(([name, value]) => (/^(content-length|host)$/i.test(name) ? [] : value))
      return [head.path, ...values, body.toString('latin1')].join(' ')
    },
    send: () => new Promise((resolve) => sendAgain(tapInto(resolve, () => {}, taking))),
    read(stored) {
      const { location = '', date: _, ...rest } = stored.headers
      const [text, others] = [textOf(stored), Object.values(rest).join(' ')]
      // Short words in other headers are counts and limits.
      const words = others.match(/[\w.-]{8,}/g) ?? []
      return { outcome: `${stored.status} ${text}`, text: [location, ...words, text].join(' ') }
    },
  }
}

async function answerTo(outgoing: Outgoing, recorder: Recorder): Promise<Answer | undefined> {
  const { head, body, send } = outgoing
  const own = ownServerAt(head)
  if (recorder.hasWritten) {
    return letOut(head, body, recorder, 'its call has written to a database').then(() => void send())
  }
  const { questions, ignore = [] } = recorder.options
  const [label, parts, nature] = [labelOf(head), partsOf(head, body), natureOf(head, body, questions)]
  const taking = { label, ids: takeIds(parts.body), recorder }
  const request: Request<Stored> = {
    label,
    parts,
    nature,
    mark: outgoing.mark,
    server: serverOf(head),
    order: orderOf(head.path, body, parts, ignoredInKey(ignore)),
    get doubt() {
      return nature === 'stateless' || own ? undefined : doubtAbout(head, recorder)
    },
    faultIn,
    // A server that was started early and holds no process open shows only once it is connected to.
    send: (done, onStart) =>
      send(tapInto((stored) => done(own || !ownServerAt(head) ? stored : undefined), onStart, taking)),
    again: againOf(outgoing, taking),
  }
  const stored = await (own ? askOwnServer(own, outgoing, request, recorder) : ask(recorder, request))
  return stored && fromStored(stored, taking.ids)
}

/** The answer to play to the client; undefined where it gets one in another way. */
export const exchange = (outgoing: Outgoing, recorder: Recorder): Promise<Answer | undefined> =>
  beneathMocks(outgoing, recorder.call.session.globals, (past) => answerTo(past, recorder))
