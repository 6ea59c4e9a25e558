import { sha256 } from '../base/digest.ts'
import { portablePath } from '../base/disk.ts'

/** A digest of a test's file and one of its name; zeros in the second half stand for the file's hooks. */
export function ownerOf(file: string, name: string | undefined, root: string): string {
  return sha256(portablePath(file, root)).slice(0, 8) + (name === undefined ? '00000000' : sha256(name).slice(0, 8))
}
