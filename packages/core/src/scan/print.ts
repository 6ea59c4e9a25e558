import { count, printable } from '../base/text.ts'
import { formatDuration } from '../base/units.ts'
import type { Finding, Scan } from './result.ts'

const ROLES = { 'set-up': 'It is set-up.', test: 'Tests do this themselves, so it may be the code under test.' }
const INDENT = ' '.repeat(9)

const linesOf = ({ gainMs, text, code, caution, role }: Finding) => [
  `${formatDuration(gainMs).padStart(7)}  ${text}`,
  INDENT + code,
  INDENT + ROLES[role],
  ...(caution ? [INDENT + caution] : []),
  '',
]

export function printScan({ files, ms, findings, notWorth }: Scan): string {
  if (files === 0) return 'testmemo scan   No test file ran, so there is nothing to rank.'
  return [
    `testmemo scan   ${count(files, 'file')}, ${formatDuration(ms)} in tests and hooks`,
    '',
    ...(findings.length > 0 ? findings.flatMap(linesOf) : ['  There is nothing worth caching.', '']),
    ...notWorth.map((text) => `  Not worth caching: ${text}`),
  ]
    .map(printable)
    .join('\n')
    .trimEnd()
}
