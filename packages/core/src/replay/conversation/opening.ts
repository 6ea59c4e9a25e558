// The start of a conversation: which recording is this run's, and whether it is used.
import type { Asking } from '../asking.ts'
import { engine } from '../engine.ts'
import { callOf } from '../request.ts'
import type { TestFile } from '../test-file.ts'
import { Playback } from './playback.ts'
import { isChange } from './recording.ts'
import { questionsToRenew, whyNotReplayed } from './rules.ts'
import { Shelf, type Shelved } from './shelf.ts'

export interface Opening {
  shelf: Shelf
  /** The recording of this choice of tests, usable or not. */
  own: Shelved | undefined
  /** The one that is played; where there is none, `whyNot` says why. */
  shelved?: Shelved
  playback?: Playback
  whyNot: string
  toRenew?: Set<string>
  /** Under --verify-memo, what the answers are compared with. */
  baseline?: Playback
  /** Whether there is a conversation to go by for the first change, and not only its entry from an earlier version. */
  hasRecorded(change: Asking): Promise<boolean>
}

/** How many conversations have begun with each request, where there is no test file. */
const beginnings = new Map<string, number>()

/** With no test file, a call's conversation is known by its first request, and by how many began like it. */
async function choiceOf(file: TestFile, first: Asking): Promise<unknown> {
  if (file.path) return file.choice()
  const key = await first.blindKey()
  const before = beginnings.get(key) ?? 0
  beginnings.set(key, before + 1)
  return [key, before]
}

async function shelfOf(file: TestFile, first: Asking): Promise<Shelf> {
  const { session } = first
  const { version, refreshKey } = session.defaults
  const name = `conversation of ${file.path ? file.name : first.recorder.call.label}`
  const call = callOf(first.recorder.call, name, { choice: await choiceOf(file, first) }, { version, refreshKey })
  const setting = session.digest(JSON.stringify([file.project, version])).slice(0, 8)
  const terms = { own: () => ({ setting }), objectTo: () => [] }
  return new Shelf(await engine.records.key({ ...call, redacted: undefined, terms }))
}

/** A frozen run has no other way to answer, so the recording of another choice will do: the fullest that is current. */
function bestOf(all: Shelved[], file: TestFile): Shelved | undefined {
  const leftOut = file.leftOut()
  const rankOf = ({ recording, edited, entry }: Shelved) => {
    const owners = new Set(recording.turns.map(({ owner }) => owner))
    const covered = [...owners].filter((owner) => !leftOut.has(owner)).length
    return [Number(edited.length === 0), covered, owners.size, entry.header.createdAt]
  }
  const ranked = all.map((shelved) => ({ shelved, rank: rankOf(shelved) }))
  return ranked.sort((a, b) => b.rank.map((each, i) => each - a.rank[i]!).find(Boolean) ?? 0)[0]?.shelved
}

export async function open(file: TestFile, first: Asking): Promise<Opening> {
  const { session } = first
  const { flags } = session
  const shelf = await shelfOf(file, first)
  const own = await shelf.read()
  const others = () => (file.path ? shelf.others() : [])
  const hasChanges = ({ recording }: Shelved) => recording.turns.some(isChange)
  const opening: Opening = {
    shelf,
    own,
    whyNot: `${file.name} has no recording${file.leftOut().size > 0 ? ' for this choice of tests' : ''}`,
    hasRecorded: async (change) =>
      flags.frozen
        ? opening.playback?.next(change)?.answer !== undefined
        : (own !== undefined && hasChanges(own)) || (await others()).some(hasChanges),
  }
  const shelved = flags.frozen && own?.edited.length !== 0 ? bestOf([own ?? [], await others()].flat(), file) : own
  if (!shelved) return opening
  session.report({ type: 'used', key: shelved.key, owner: file.owner })
  const { recording, edited } = shelved
  const whyNot = (flags.frozen ? undefined : whyNotReplayed(recording, edited)) ?? (await shelf.objectionTo(shelved))
  if (whyNot) return Object.assign(opening, { whyNot, toRenew: questionsToRenew(recording) })
  if (flags.verify) {
    return Object.assign(opening, { whyNot: 'verifying the recording', baseline: new Playback(recording.turns) })
  }
  const playback = new Playback(recording.turns, shelved === own ? undefined : file.owner)
  return Object.assign(opening, { shelved, playback })
}
