// ethers sends, as one batch, whatever any caller asked for in the last few milliseconds. So that each message is
// answered for the call that asked it, a batch with a replayed call's message in it is sent message by message.
import { type Driver, patch } from './driver.ts'
import type { Recorder } from './recorder.ts'
import { enclosingRecorder, inside, outside } from './scope.ts'

interface Message {
  params: object
}

/** Null for a message that was asked for outside every replayed call. */
const askers = new WeakMap<object, Recorder | null>()

export const ethers: Driver = {
  name: 'ethers',
  versions: /^6\./,
  file: /[/\\]lib\.commonjs[/\\]providers[/\\]provider-jsonrpc\.js$/,
  esmFile: 'lib.esm/providers/provider-jsonrpc.js',
  hook(use) {
    const { JsonRpcApiProvider, JsonRpcProvider } = use('')
    patch(JsonRpcApiProvider.prototype, 'send', (_, send, [method, params]: [string, object]) => {
      if (Object(params) === params) askers.set(params, enclosingRecorder() ?? null)
      return send(method, params)
    })
    patch(
      JsonRpcProvider.prototype,
      '_send',
      async (_, send: (batch: Message | Message[]) => Promise<unknown[]>, [batch]) => {
        const messages = [batch].flat()
        const askerOf = ({ params }: Message) => askers.get(params)
        const sendFor = (asker: Recorder | null | undefined, what: Message | Message[]) => {
          if (asker) return inside(asker, () => send(what))
          // With no replayed call around, `replayHosts` may still apply.
          return asker === null && enclosingRecorder() ? outside(() => send(what)) : send(what)
        }
        if (!messages.some(askerOf)) return sendFor(askerOf(messages[0]!), batch)
        return (await Promise.all(messages.map((message) => sendFor(askerOf(message), message)))).flat()
      },
    )
  },
}
