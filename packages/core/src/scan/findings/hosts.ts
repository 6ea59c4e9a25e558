import net from 'node:net'
import { sum } from '../../base/sum.ts'
import { count } from '../../base/text.ts'
import { isThisMachine } from '../../replay/hosts.ts'
import { type Candidate, COST_OF_A_FILE, gather, type Seen } from './kind.ts'

/** In milliseconds. */
const COST_OF_A_REPLAY = 3

const SETTINGS = {
  vitest: (settings: string) => `testmemo(${settings})`,
  jest: (settings: string) => `withMemo(config, ${settings})`,
}

const bare = (host: string) => host.replace(/^\[|\]$/g, '')

/** A server on this machine that has ended with the run was the suite's own, in whichever process it ran. */
function isSuitesOwn(host: string, port: number): Promise<boolean> | boolean {
  if (!isThisMachine(host)) return false
  const socket = net.connect({ host: bare(host), port, timeout: 1000 })
  return new Promise<boolean>((resolve) => {
    socket
      .on('connect', () => resolve(false))
      .on('error', () => resolve(true))
      .on('timeout', () => resolve(true))
  }).finally(() => socket.destroy())
}

function nameOf(host: string, port: number): string {
  const name = net.isIPv6(host) ? `[${host}]` : host
  return port === 80 || port === 443 ? name : `${name}:${port}`
}

export async function hosts(seen: Seen): Promise<{ candidates: Candidate[]; ownRequests: number }> {
  const candidates: Candidate[] = []
  let ownRequests = 0
  for (const { works, facts } of gather(
    seen,
    ({ waits }) => waits,
    ({ host, port }) => `${host} ${port}`,
  )) {
    const { host, port, isDatabase } = works[0]!
    const [name, requests] = [nameOf(host, port), sum(works, (work) => work.count)]
    if (!port || seen.isReplayed(host, port)) continue
    if (await isSuitesOwn(host, port)) {
      ownRequests += requests
      continue
    }
    const replayed = works.filter(({ changes }) => !isDatabase || changes === 0)
    const changes = sum(replayed, (work) => work.changes)
    const asked = (n: number) =>
      isDatabase ? count(n, 'query', 'queries') : count(n, changes ? 'request' : 'question')
    const why = replayed.length === 0 ? ', in files that write there' : ''
    candidates.push({
      ...facts,
      kind: 'host',
      name,
      gainMs: sum(replayed, (work) => work.ms - work.count * COST_OF_A_REPLAY - COST_OF_A_FILE),
      text: `waiting for ${name}, ${asked(sum(replayed, (work) => work.count))} (${facts.place})`,
      code: SETTINGS[seen.runner](`{ replayHosts: ['${name}'] }`),
      caution: 'Only if that server is not what the tests are about: a replayed request never reaches it.',
      otherwise: `${asked(requests)} to ${name}, about ${Math.max(1, Math.round(facts.ms / requests))} ms each${why}`,
    })
  }
  return { candidates, ownRequests }
}
