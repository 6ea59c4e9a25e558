// A JSON-RPC client numbers its requests, so an id depends on what was asked before. Its place in the batch counts instead.
import { attempt } from '../../base/attempt.ts'
import type { QuestionRule } from '../../libraries/questions/api.ts'

interface Message {
  jsonrpc?: unknown
  id?: unknown
  method?: unknown
}

/** The request's ids, which are replaced in `body`; undefined where it is not JSON-RPC. */
export function takeIds(body: unknown): unknown[] | undefined {
  const messages = [body].flat() as (Message | null)[]
  const isCall = (each: Message | null) => each?.jsonrpc === '2.0' && 'method' in each && each.id !== undefined
  if (messages.length === 0 || !messages.every(isCall)) return undefined
  const ids = messages.map((each) => each!.id)
  for (const each of messages) each!.id = ids.indexOf(each!.id)
  return ids
}

/** An answer with `from`'s ids changed to `to`'s. It is edited as text, since parsing would round long numbers. */
export function withIds(body: Buffer, from: unknown[], to: unknown[]): Buffer {
  const text = body.toString()
  const isJson = attempt(() => JSON.parse(text)) !== undefined
  // Otherwise it is a stream of events, each with one message.
  const depthOfIds = isJson && text.trimStart().startsWith('[') ? 2 : 1
  let depth = 0
  const token = /"id"\s*:\s*("(?:[^"\\]|\\.)*"|-?\d+)|"(?:[^"\\]|\\.)*"|[[\]{}]/g
  const edited = text.replace(token, (whole, id: string | undefined) => {
    if (whole.length === 1) depth += '[{'.includes(whole) ? 1 : -1
    const at = id !== undefined && depth === depthOfIds ? from.indexOf(JSON.parse(id)) : -1
    return at < 0 ? whole : whole.slice(0, -id!.length) + JSON.stringify(to[at])
  })
  return edited === text ? body : Buffer.from(edited)
}

/** Ethereum's, Solana's and MCP's. Reading an Ethereum filter's changes empties it. */
const READS = new RegExp(
  `^(eth_(get(?!FilterChanges)\\w+|call|chainId|blockNumber|estimateGas|gasPrice|feeHistory|maxPriorityFeePerGas|blobBaseFee|accounts|syncing)
  |net_(version|listening|peerCount)|web3_(clientVersion|sha3)
  |get(AccountInfo|MultipleAccounts|ProgramAccounts|Balance|Block|BlockHeight|BlockTime|Slot|Transaction|SignaturesForAddress
  |SignatureStatuses|TokenAccountBalance|TokenAccountsByOwner|TokenSupply|LatestBlockhash|EpochInfo|GenesisHash|Version)
  |(tools|prompts|resources|resources/templates)/list|resources/read|prompts/get)$`.replace(/\s/g, ''),
)

export const jsonRpc: QuestionRule = ({ json }) => {
  const messages = [json].flat() as (Message | null | undefined)[]
  const isRead = (each: Message | null | undefined) => each?.jsonrpc === '2.0' && READS.test(String(each.method))
  return messages.length > 0 && messages.every(isRead) && 'question'
}
