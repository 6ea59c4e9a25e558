import { channel } from 'node:diagnostics_channel'

export interface Bypassed {
  name: string
  /** The variables that its `redact` names. */
  redact: string[] | undefined
}

/** Each call is made inside this channel while the cache is off, so that a scan can leave out what is cached already. */
export const bypassed = channel('testmemo:bypassed')
