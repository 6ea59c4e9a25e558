// Ranks what the workers saw.

import { sum } from '../../base/sum.ts'
import { count } from '../../base/text.ts'
import type { Scan } from '../result.ts'
import { databases } from './databases.ts'
import { functions, processes } from './functions.ts'
import { hosts } from './hosts.ts'
import { type Candidate, type Seen } from './kind.ts'

/** A smaller gain, in milliseconds or as a share of the run or of the work's own time, is not worth an edit. */
const LEAST = { ms: 250, ofRun: 0.02, ofWork: 0.3 }
const MOST = { findings: 10, others: 5 }

export async function conclude(seen: Seen): Promise<Pick<Scan, 'files' | 'ms' | 'findings' | 'notWorth'>> {
  const ms = sum(seen.files, (file) => file.ms)
  const { candidates: waits, ownRequests } = await hosts(seen)
  const all = [...databases(seen), ...waits, ...processes(seen), ...functions(seen)]
  const isWorth = (each: Candidate) => each.gainMs >= Math.max(LEAST.ms, ms * LEAST.ofRun, each.ms * LEAST.ofWork)
  const findings = all
    .filter(isWorth)
    .sort((a, b) => b.gainMs - a.gainMs)
    .slice(0, MOST.findings)
    .map(({ otherwise: _, ...finding }) => ({
      ...finding,
      ms: Math.round(finding.ms),
      gainMs: Math.round(finding.gainMs),
    }))
  const notWorth = all
    .filter((each) => !isWorth(each) && (each.kind === 'host' || each.ms >= LEAST.ms))
    .sort((a, b) => b.ms - a.ms)
    .flatMap(({ otherwise }) => otherwise ?? [])
    .slice(0, MOST.others)
  if (ownRequests > 0) notWorth.push(`${count(ownRequests, 'request')} to servers that the suite starts itself`)
  return { files: seen.files.length, ms: Math.round(ms), findings, notWorth: notWorth.map((text) => `${text}.`) }
}
