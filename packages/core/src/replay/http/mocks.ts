// MSW 3 and nock 15 hook in at the socket, beneath replay. So a request goes to them first, and is replayed only at the
// moment when they let it through.
import { withResolvers } from '../../base/steps.ts'
import { type Controller, OWN_LISTENER, type SocketMocks, socketMocksIn } from '../../libraries/msw.ts'
import type { Answer } from './answer.ts'
import { mayHaveHeaders } from './parts.ts'
import type { Outgoing, Tap } from './tap.ts'

type LetThrough = Pick<Controller, 'respondWith' | 'errorWith' | 'passthrough'>

/** The requests that the mocks have been given, and have not decided on. */
const undecided = new Map<Outgoing, (controller: LetThrough) => void>()

function isSame({ head, body }: Outgoing, request: Request, sent: Buffer): boolean {
  const url = new URL(head.origin.origin + head.path).href
  if (request.method !== head.method || request.url !== url || !body.equals(sent)) return false
  return mayHaveHeaders(head, (name) => request.headers.get(name))
}

const onRequest: Parameters<SocketMocks['earlyOn']>[1] = ({ request, controller }) => {
  if (undecided.size === 0) return
  const copy = request.clone()
  const passthrough = controller.passthrough.bind(controller)
  const handOver = async () => {
    const sent = Buffer.from(await copy.arrayBuffer().catch(() => new ArrayBuffer(0)))
    const [outgoing, take] = [...undecided].find(([each]) => isSame(each, request, sent)) ?? []
    if (!take) return passthrough()
    undecided.delete(outgoing!)
    take({
      passthrough,
      respondWith: (given) => controller.respondWith(given),
      errorWith: (given) => controller.errorWith(given),
    })
    return controller.handled
  }
  let handing: Promise<void> | undefined
  controller.passthrough = () => (handing ??= handOver())
}
Reflect.set(onRequest, OWN_LISTENER, true)

function toResponse({ status, statusText, headers, chunks }: Answer): Response {
  const hasBody = ![204, 205, 304].includes(status)
  return new Response(hasBody ? (Buffer.concat(chunks) as never) : null, { status, statusText, headers })
}

/** `answer` is asked for a request that no mock answers. Resolves to what is left for the caller to play. */
export async function beneathMocks(
  outgoing: Outgoing,
  globals: object,
  answer: (outgoing: Outgoing) => Promise<Answer | undefined>,
): Promise<Answer | undefined> {
  const mocks = socketMocksIn(globals)
  if (!mocks) return answer(outgoing)
  if (!mocks.listeners('request').includes(onRequest as never)) mocks.earlyOn('request', onRequest)
  const decided = withResolvers<LetThrough | undefined>()
  let tap: Tap | undefined
  let hasEnded = false
  const stop = () => [undecided.delete(outgoing), decided.resolve(undefined)]
  undecided.set(outgoing, decided.resolve)
  outgoing.send({
    get isRecording() {
      return tap?.isRecording ?? false
    },
    start: (head) => void [stop(), tap?.start(head)],
    add: (chunk) => tap?.add(chunk),
    end: (trailers) => tap?.end(trailers),
    abandon: () => void [stop(), (hasEnded = true), tap?.abandon()],
  })
  const controller = await decided.promise
  if (!controller) return undefined
  const send = (given?: Tap) => {
    tap = given
    if (hasEnded) tap?.abandon()
    else controller.passthrough()
  }
  try {
    const recorded = await answer({ ...outgoing, send })
    if (recorded && !hasEnded) controller.respondWith(toResponse(recorded))
  } catch (error) {
    if (!hasEnded) controller.errorWith(error)
  }
  return undefined
}
