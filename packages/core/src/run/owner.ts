import path from 'node:path'
import { sha256 } from '../base/digest.ts'
import { findUp, portablePath } from '../base/disk.ts'

/** A digest of a test's file and one of its name; zeros in the second half stand for the file's hooks. */
export function ownerOf(file: string, name: string | undefined, root: string): string {
  return sha256(portablePath(file, root)).slice(0, 8) + (name === undefined ? '00000000' : sha256(name).slice(0, 8))
}

/** For the main process: a test's and its file's, from any root that its worker may have had. A package is its own. */
export function ownersOf({ file, name }: { file: string; name: string | undefined }, roots: string[]): string[] {
  const all = new Set([...roots, findUp(path.dirname(file), 'package.json') ?? []].flat())
  return [...all].flatMap((root) => [ownerOf(file, name, root), ownerOf(file, undefined, root)])
}
