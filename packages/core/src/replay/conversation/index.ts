// Hands each request to its conversation: its test file's, or with no test file, its call's.
import { messageOf } from '../../base/errors.ts'
import { getOrMake } from '../../base/maps.ts'
import { warn } from '../../call/session.ts'
import { Asking } from '../asking.ts'
import type { Recorder } from '../recorder.ts'
import type { Request } from '../request.ts'
import type { TestFile } from '../test-file.ts'
import { Conversation } from './conversation.ts'

const ofFiles = new WeakMap<TestFile, Map<string, Conversation>>()
const ofCalls = new WeakMap<Recorder, Conversation>()

async function conclude(conversation: Conversation, { file, call }: Recorder): Promise<void> {
  if (!file.conversations.delete(conversation)) return
  await conversation.conclude().catch((error) => {
    const text = `The requests of ${file.name} could not be stored (${messageOf(error)}).`
    warn(call.session, text, text)
  })
}

export function conversationOf(recorder: Recorder): Conversation {
  const { file, call } = recorder
  const begin = () => {
    const conversation = new Conversation(file, call.session)
    file.conversations.add(conversation)
    if (file.path) file.atEnd(() => conclude(conversation, recorder))
    // With `replayHosts` and no runner, the call is the whole process.
    else if (recorder.isWholeTest) call.session.afterFile(() => conclude(conversation, recorder))
    return conversation
  }
  if (!file.path) return getOrMake(ofCalls, recorder, begin)
  // A file that makes a memo for each test still has one conversation in each cache.
  const inFile = getOrMake(ofFiles, file, () => new Map())
  return getOrMake(inFile, `${call.session.dir} ${call.session.flags.frozen}`, begin)
}

/** The stored answer; undefined where the request was sent. Rejects where it may be neither, as when frozen. */
export async function ask<Answer>(recorder: Recorder, request: Request<Answer>): Promise<Answer | undefined> {
  try {
    return (await conversationOf(recorder).answer(new Asking(request as Request, recorder))) as Answer | undefined
  } catch (error) {
    throw recorder.fail(error as Error)
  }
}

/** Stores a conversation that is the call's own. An answer that is still coming does not hold the call up. */
export async function concludeCall(recorder: Recorder): Promise<void> {
  const own = ofCalls.get(recorder)
  if (!own) return
  const { unfinished } = own
  const concluding = Promise.all(unfinished).then(() => conclude(own, recorder))
  if (unfinished.length === 0) await concluding
}
