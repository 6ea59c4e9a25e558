// The rules of a conversation, as pure decisions: whether a recording is used, what answers a request, and what is kept.
import { listSome } from '../../base/text.ts'
import { isChange, type Mark, type Nature, type Recording, type Turn } from './recording.ts'

/**
 * `asking`: no change has been made. `replaying`: changes were answered from the recording, and no server has seen them.
 * `live`: a change has gone out. `stopped`: catching up failed. `released`: each request has an entry of its own.
 */
export type Phase = 'asking' | 'replaying' | 'live' | 'stopped' | 'released'

/** Why a run that is not frozen leaves a recording aside. `edited` are those of its files that have changed. */
export function whyNotReplayed({ obstacle, mark }: Recording, edited: string[]): string | undefined {
  return edited.length > 0 ? `${listSome(edited)} changed` : (mark?.why ?? obstacle)
}

/**
 * For a recording that is left aside: the ids of the questions before its first change that go out too. On a server
 * that keeps its state, a shared answer may be from before the last run's changes, and be why a test has failed. Once
 * a file has had answers of its own, it keeps to that.
 */
export function questionsToRenew({ turns, mark }: Recording): Set<string> {
  const before = turns.slice(0, Math.max(0, turns.findIndex(isChange)))
  const isRenewed = ({ nature, isShared, doubt }: Turn) => nature === 'question' && (mark || !(isShared || doubt))
  return new Set(before.filter(isRenewed).map(({ id }) => id))
}

export interface Asked {
  nature: Nature
  isToRenew: boolean
  /** Why it must go out, except in a frozen run. */
  doubt: string | undefined
  /** Why its own options refuse any recorded answer. */
  demand: string | undefined
}

/** `share`: treat it as an entry of its own. `ask`: send it, and nothing else. `go live`: send it, and all that follow. */
export type Step = 'share' | 'replay' | 'ask' | 'go live' | 'refuse'

/** `turn` is what the recording has for the request at this point. */
export function stepFor(
  { nature, isToRenew, doubt, demand }: Asked,
  turn: Turn | undefined,
  phase: Phase,
  isFrozen: boolean,
): Step {
  const isApart = nature === 'stateless' || phase === 'released' || (nature === 'question' && phase === 'asking')
  if (isFrozen) {
    if (turn?.answer && !demand) return 'replay'
    return isApart || turn?.isShared ? 'share' : 'refuse'
  }
  if (phase === 'stopped' && nature !== 'stateless') return 'refuse'
  if (phase === 'live' && nature !== 'stateless') return 'ask'
  if (turn?.answer && !(doubt ?? demand ?? turn.doubt)) return 'replay'
  if (isApart) return doubt || isToRenew ? 'ask' : 'share'
  return turn?.isShared && !doubt ? 'share' : 'go live'
}

/** Why a conversation with these turns can never be replayed. */
function obstacleIn(turns: Turn[]): string | undefined {
  const start = turns.find(isChange)?.sent ?? Infinity
  const turn = turns.find(({ sent, nature, isShared, answer, doubt }) => {
    return sent >= start && nature !== 'stateless' && !isShared && (doubt !== undefined || !answer)
  })
  return turn && `${turn.label} cannot be replayed, since ${turn.doubt ?? 'its answer was not kept'}`
}

export function markOfDifference({ id, label }: Pick<Turn, 'id' | 'label'>, isEdited: boolean): Mark {
  const why = isEdited ? `${label} differed from its recording` : `${label} differed from its recording with no edit`
  return { why, isLasting: !isEdited, request: id }
}

/** How a test file's run went. */
export interface Ending {
  phase: Phase
  turns: Turn[]
  /** A request that was no turn, and that the conversation's servers had to see. */
  obstacle: string | undefined
  /** Where the run differed from the recording after a change had been replayed. */
  difference: Mark | undefined
  hasReplayed: boolean
  hasFailed: boolean
  /** Whether every test ran, and every request reached its server. */
  isWhole: boolean
  /** Whether any of the file's requests went out, also outside the conversation. */
  hasSent: boolean
  isRefresh: boolean
  /** Since the recording: whether one of its files has changed, and whether any module has. */
  hasNewFiles: boolean
  isEdited(): boolean
}

export type Outcome = { replace: Pick<Recording, 'obstacle' | 'mark' | 'isPartial'> } | { mark: Mark } | undefined

const requestsOf = (turns: Turn[]) => `${turns.map(({ id }) => id).sort()}`

/** A run that varies by itself would differ from each new recording, and fail every other time. */
function lastingMark(before: Recording | undefined, ending: Ending): Mark | undefined {
  const { turns, difference, isRefresh, hasNewFiles, isEdited } = ending
  const { mark } = before ?? {}
  if (difference || !mark || hasNewFiles) return difference?.isLasting ? difference : undefined
  if (mark.isLasting) {
    return isEdited() || (isRefresh && requestsOf(turns) === requestsOf(before!.turns)) ? undefined : mark
  }
  const hasComeAgain = mark.request === undefined || turns.some(({ id }) => id === mark.request)
  return hasComeAgain ? undefined : { why: `${mark.why}, and varies from run to run`, isLasting: true }
}

export function outcomeOf(before: Recording | undefined, ending: Ending): Outcome {
  const { phase, turns, hasFailed, hasSent, hasReplayed, isEdited } = ending
  if (phase === 'stopped' || phase === 'released') return undefined
  const isPartial = hasFailed || !ending.isWhole
  const failure = hasFailed && hasSent ? 'a test failed after a request had gone out' : undefined
  const isNeeded = [...turns, ...(before?.turns ?? [])].some(({ isShared }) => !isShared)
  const mayReplace = !isPartial || ((!before || before.isPartial) && turns.some(({ answer }) => answer))
  // With no edit, what was replayed is the likeliest cause, such as a token that has expired.
  const ofFailure = () => (failure ? { why: failure, isLasting: hasReplayed && !isEdited() } : undefined)
  if (phase !== 'replaying' && isNeeded && mayReplace) {
    const ofPartial = isPartial ? { why: 'the run that recorded it did not finish', isLasting: false } : undefined
    const mark = lastingMark(before, ending) ?? ofFailure() ?? ofPartial
    return { replace: { obstacle: ending.obstacle ?? obstacleIn(turns), mark, isPartial } }
  }
  if (!before?.turns.some(isChange) || before.mark?.isLasting) return undefined
  const ofObstacle = hasReplayed && ending.obstacle ? { why: ending.obstacle, isLasting: false } : undefined
  const mark = ending.difference ?? before.mark ?? ofFailure() ?? ofObstacle
  return mark && mark !== before.mark ? { mark } : undefined
}
