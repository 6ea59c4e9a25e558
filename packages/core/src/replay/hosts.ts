import os from 'node:os'

export interface Address {
  host: string
  port: number
}

export const isLoopback = (host: string) => /^(127\.[\d.]+|(.+\.)?localhost\.?|0\.0\.0\.0|\[?::1?\]?)$/i.test(host)

/** An IPv6 address may be in brackets. */
export function isThisMachine(host: string): boolean {
  if (isLoopback(host) || host === os.hostname().toLowerCase()) return true
  const own = Object.values(os.networkInterfaces()).flatMap((all) => all ?? [])
  return own.some(({ address }) => host === address || host === `[${address}]`)
}

/** Whether `replayHosts` names it. */
export function isHostListed(patterns: string[], { host, port }: Address): boolean {
  const name = host.includes(':') && !host.startsWith('[') ? `[${host}]` : host.toLowerCase()
  return patterns.some((pattern) =>
    [name, `${name}:${port}`].some((each) =>
      pattern.startsWith('*') ? each.endsWith(pattern.slice(1)) : each === pattern,
    ),
  )
}
