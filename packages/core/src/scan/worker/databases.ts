// The statements that a test file sends, and the runs of them that set a database up.
import type { Socket } from 'node:net'
import { sha256 } from '../../base/digest.ts'
import { stopwatch } from '../../base/system.ts'
import { databaseFollower } from '../../watch/databases/traffic.ts'
import type { Traffic, Wire } from '../../watch/databases/wire.ts'
import { noticeSocketWrites } from '../../watch/hooks/sockets.ts'
import { idOf, type Trail } from './callers.ts'
import { current, type Request } from './log.ts'

const SCHEMA = /(^|;)\s*(create|alter|drop)\s/i
const COMMENTS = /--.*|\/\*[^]*?\*\//g
/** Values, and names with a digit, such as that of each file's own schema. */
const VARYING = /'[^']*'|\w*\d\w*/g
/** Finding the caller of each of a test's many queries would slow it down. */
const TRACED_READS = 20

function describe(given: string | Buffer | undefined): Request['statement'] {
  const text = typeof given === 'string' ? given.slice(0, 2000).replace(COMMENTS, '') : ''
  return { digest: sha256(text.replace(VARYING, '')).slice(0, 8), isSchema: SCHEMA.test(text) }
}

function trafficOn({ name: database }: Wire, socket: Socket): Traffic {
  const address = { host: Reflect.get(socket, '_host') ?? socket.remoteAddress ?? '', port: socket.remotePort ?? 0 }
  let last: Request | undefined
  let reads = 0
  // Unlike `on`, this does not start the stream.
  socket.prependListener('data', () => void (last && (last.to = stopwatch())))
  function send(statement?: Request['statement']): void {
    const { log } = current
    const span = log?.begin(statement || reads++ < TRACED_READS ? undefined : {})
    last = span && { ...span, ...address, database, isChange: statement !== undefined, statement }
    if (last) log!.requests.push(last)
  }
  return { asked: () => send(), changed: (_, text) => send(describe(text)) }
}

export const hookDatabases = () => noticeSocketWrites(databaseFollower(trafficOn))

export interface Run {
  trail: Trail
  requests: Request[]
}

/**
 * A run lasts for one hook or test, or until that is seen to call something else. Most statements of a migration tool
 * have no stack that leads back to it.
 */
export function setUpsAmong(requests: Request[], testFile: string): Run[] {
  const isRooted = ({ outermost }: Trail) => outermost?.file === testFile
  const runs: Run[] = []
  for (const request of requests.filter(({ database }) => database)) {
    const [run, { trail, phase }] = [runs.at(-1), request]
    const isOthers = run && isRooted(run.trail) && isRooted(trail) && idOf(trail.named) !== idOf(run.trail.named)
    if (run?.requests[0]!.phase !== phase || isOthers) runs.push({ trail, requests: [request] })
    else {
      run.requests.push(request)
      if (!run.trail.outermost || (!isRooted(run.trail) && isRooted(trail))) run.trail = trail
    }
  }
  // A test's own inserts are what it tests.
  return runs.filter(({ requests }) =>
    requests.some(({ statement, phase }) => statement && (statement.isSchema || phase.role === 'set-up')),
  )
}
