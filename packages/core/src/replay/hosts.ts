export interface Address {
  host: string
  port: number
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
