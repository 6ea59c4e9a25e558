// What can be known of a write only just before it is made. A child process works this out too.
import path from 'node:path'
import type { Stats } from './stat.ts'

/** What a file held. */
export interface Content {
  digest: string
  size: number
  isNumber: boolean
}

/** The paths that a write makes or changes, each with whether a folder is there already. */
export type Made = [file: string, wasFolder: boolean][]

export const LONGEST_NUMBER = 32

export const isOnlyNumber = (bytes: Buffer) =>
  bytes.length <= LONGEST_NUMBER && /^\s*-?\d+(\.\d+)?\s*$/.test(bytes.toString())

/** Making a folder makes those above it that are missing. */
export function madeBy(file: string, statOf: (file: string) => Stats | undefined): Made {
  const stats = statOf(file)
  if (stats) return [[file, stats.isDirectory()]]
  let top = file
  while (top !== path.dirname(top) && !statOf(path.dirname(top))) top = path.dirname(top)
  return [...new Set([top, file])].map((each) => [each, false])
}
