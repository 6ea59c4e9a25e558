import type { Scan } from '../../scan/result.ts'
import { count, duration, moment } from './format.ts'
import { Card, Empty, Paged } from './parts.tsx'
import type { Matches } from './search.ts'

export function ScanView({ scan, found }: { scan: Scan | undefined; found: Matches }) {
  if (!scan) {
    return (
      <Empty title="No scan has been recorded in this cache">
        <code>testmemo scan vitest run</code> or <code>testmemo scan jest</code> finds what is worth caching.
      </Empty>
    )
  }
  const failure = scan.exitCode === 0 ? '' : ` The suite failed, with exit code ${scan.exitCode}.`
  const hint = `Scanned on ${moment(scan.at)}: ${count(scan.files, 'file')}, ${duration(scan.ms)} in tests and hooks.${failure}`
  return (
    <>
      <Card title={scan.findings.length > 0 ? 'Worth caching' : 'Nothing worth caching'} hint={hint}>
        <Paged items={found.findings}>
          {({ gainMs, text, code, caution, kind, role, place }) => (
            <li class="finding">
              <div class="gain">
                <b>{duration(gainMs)}</b>
                <span class="muted">to gain</span>
              </div>
              <div>
                <p>{text}</p>
                <p>
                  <span class="badge">{kind}</span> <span class="badge">{role === 'test' ? 'in tests' : 'set-up'}</span>{' '}
                  <span class="muted">{place}</span>
                </p>
                <div class="answer">
                  <pre>{code}</pre>
                </div>
                {caution && <p class="muted">{caution}</p>}
              </div>
            </li>
          )}
        </Paged>
      </Card>
      {found.notWorth.length > 0 && (
        <Card title="Not worth caching">
          <Paged items={found.notWorth}>{(text) => <li>{text}</li>}</Paged>
        </Card>
      )}
    </>
  )
}
