// The project's files that a recording goes by.
import path from 'node:path'
import { sha256 } from '../../base/digest.ts'
import { portablePath, readText } from '../../base/disk.ts'
import type { Sources } from './recording.ts'

/** Line ends do not count, so that a recording serves a checkout on another system. */
const digestOf = (file: string) => sha256(readText(file)?.replaceAll('\r\n', '\n') ?? '').slice(0, 16)

/** Reads the files that `sources` does not have yet. */
export function addSources(sources: Sources, files: Iterable<string>, root: string): void {
  for (const file of files) sources[portablePath(file, root)] ??= digestOf(file)
}

export const editedAmong = (sources: Sources, root: string) =>
  Object.keys(sources).filter((name) => digestOf(path.resolve(root, name)) !== sources[name])
