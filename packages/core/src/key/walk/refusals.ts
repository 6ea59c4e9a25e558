import { type ErrorCode, TestmemoError } from '../../base/errors.ts'
import { formatPath, printable } from '../../base/text.ts'
import type { Via } from './walk.ts'

function refusal(code: ErrorCode, label: string, problem: string, remedy: string): TestmemoError {
  return new TestmemoError(code, printable(`Cannot make a key for ${label}: ${problem}.`), printable(remedy))
}

/** Such as `query → helper → this`. */
function chainTo(via: Via, label: string): string {
  const chain = [formatPath(via.steps)]
  for (let at = via.from; at; at = at.from) chain.unshift(at.label)
  if (chain[0] !== label) chain.unshift(label)
  return (chain.length > 12 ? [...chain.slice(0, 6), '…', ...chain.slice(-5)] : chain).join(' → ')
}

export function unreadableInput(label: string, via: Via, what: string, fix: string): TestmemoError {
  // `ignore` cannot name the inside of a proxy or of a Map's subclass, only the whole.
  const inside = via.steps.findIndex((step) => step.startsWith('[['))
  const ignorable = formatPath(inside < 0 ? via.steps : via.steps.slice(0, inside))
  const instead =
    via.steps[0] === 'args'
      ? '{ key: (...args) => … } to say what identifies the arguments'
      : "{ name: '…' } to identify the function yourself"
  const remedy = `${fix}Pass { ignore: ['${ignorable}'] } if the result does not depend on it, or ${instead}.`
  return refusal('TESTMEMO_UNREADABLE_INPUT', label, `${chainTo(via, label)} is ${what}`, remedy)
}

export function tooManyInputs(label: string, limit: string, via: Via): TestmemoError {
  const remedy = 'Use ignore to leave part of them out, key to replace the arguments, or name to replace the function.'
  return refusal('TESTMEMO_TOO_LARGE', label, `its inputs reach more than ${limit}, at ${chainTo(via, label)}`, remedy)
}

export function inputTooDeep(label: string, name: string): TestmemoError {
  const remedy = 'Use key to say what identifies it, or ignore to leave it out.'
  return refusal('TESTMEMO_TOO_DEEP', label, `${name} is nested more than 10,000 levels deep`, remedy)
}
