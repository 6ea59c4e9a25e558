// The project's files that earlier runs made, and that nobody has touched since. They are no input of a process.
import { attempt } from '../../base/attempt.ts'
import type { FilesContext } from '../../files/fingerprint.ts'
import type { WatchContext } from '../context.ts'
import { isWithin, workspaceOf } from '../files/places.ts'
import { statOf } from '../files/stat.ts'

const MAX_KEPT = 5000

/** By file, when it was last changed. */
export type Outputs = Record<string, number>

const subjectOf = ({ root }: FilesContext) => `outputs ${workspaceOf(root)}`

export const knownOutputs = (context: FilesContext): Outputs => context.notes.read('files', subjectOf(context)) ?? {}

export function addOutputs(files: string[], context: FilesContext): void {
  if (files.length === 0) return
  const added = files.flatMap((file) => [statOf(file) ?? []].flat().map(({ ctimeMs }) => [file, ctimeMs]))
  const all = Object.entries({ ...knownOutputs(context), ...Object.fromEntries(added) })
  context.notes.write('files', subjectOf(context), Object.fromEntries(all.slice(-MAX_KEPT)))
}

let following: { context: WatchContext; files: Set<string>; known?: Outputs } | undefined

export function followOutputs(context: WatchContext): void {
  if (following?.context !== context) following = { context, files: new Set() }
}

/** Before any write. The files that tests make are noted as their test file ends, in a cache that is in use. */
export function noteWrite(file: string): void {
  if (!following || following.files.has(file) || file.includes('node_modules')) return
  const { context, files } = following
  if (files.size >= MAX_KEPT || !isWithin(file, workspaceOf(context.root))) return
  const stats = statOf(file)
  if (stats && (following.known ??= knownOutputs(context))[file] !== stats.ctimeMs) return
  if (files.add(file).size > 1) return
  context.afterFile(async () => {
    if (statOf(context.dir)) attempt(() => addOutputs([...files], context))
    files.clear()
    delete following!.known
  })
}
