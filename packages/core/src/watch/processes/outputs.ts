// The project's files that earlier runs made, and that nobody has touched since. They are no input of a process.
import { attempt } from '../../base/attempt.ts'
import type { FilesContext } from '../../files/fingerprint.ts'
import type { WatchContext } from '../context.ts'
import { statOf } from '../files/paths.ts'
import { isWithin, workspaceOf } from '../places.ts'

const MAX_KEPT = 5000

/** By file, when it was last changed. */
type Outputs = Record<string, number>

const subjectOf = ({ root }: FilesContext) => `outputs ${workspaceOf(root)}`

export const knownOutputs = (context: FilesContext): Outputs => context.notes.read('files', subjectOf(context)) ?? {}

export function addOutputs(files: string[], context: FilesContext): void {
  if (files.length === 0) return
  const added = files.flatMap((file) => [statOf(file) ?? []].flat().map(({ ctimeMs }) => [file, ctimeMs]))
  const all = Object.entries({ ...knownOutputs(context), ...Object.fromEntries(added) })
  context.notes.write('files', subjectOf(context), Object.fromEntries(all.slice(-MAX_KEPT)))
}

/** Set once the running test file has had a call for which this matters. */
let following: { context: FilesContext; files: Set<string> } | undefined

/** From now until the test file ends, the files that its tests make are noted too. */
export function followOutputs(context: WatchContext): void {
  if (following?.context === context) return
  const own = { context, files: new Set<string>() }
  following = own
  context.afterFile(async () => {
    if (following === own) following = undefined
    attempt(() => addOutputs([...own.files], context))
  })
}

/** Before a write that is no part of a watched call. */
export function noteWriteOutside(file: string): void {
  if (!following || following.files.has(file) || file.includes('node_modules')) return
  const { context, files } = following
  if (!isWithin(file, workspaceOf(context.root))) return
  const stats = statOf(file)
  if (!stats || knownOutputs(context)[file] === stats.ctimeMs) files.add(file)
}
