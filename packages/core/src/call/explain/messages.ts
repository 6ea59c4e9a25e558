// What is said of one call, by a worker at once or by the main process at the end.
import { listSome } from '../../base/text.ts'
import type { Account, Status } from '../session.ts'

export function decisionLine(status: Status, { site, label, reason }: Account): string {
  return `${site} ${label}: ${status}${reason ? `, ${reason}` : ''}`
}

export function driftLine({ account, paths }: { account: Account; paths: string[] }): string {
  return `${account.site} ${account.label} no longer returns what is cached: ${listSome(paths, 20)} ${paths.length === 1 ? 'differs' : 'differ'}`
}

export const uncoveredLine = (calls: string) =>
  `The figures lack the coverage of ${calls}. To record it, run once with coverage and without --frozen-memo.`
