// The files, folders and packages that a call reads.
import { attempt } from '../../base/attempt.ts'
import { listFolder } from '../../base/disk.ts'
import { withMockFs } from '../../base/fs-binding.ts'
import { getOrMake } from '../../base/maps.ts'
import { fs } from '../../base/system.ts'
import type { Observation, PathKind } from '../../codec/entry.ts'
import type { WatchContext } from '../context.ts'
import { type Access, fileHook, hookFileSystem } from '../files/hook.ts'
import { type Change, changesOf, PATH_KINDS, stateOf } from '../files/paths.ts'
import { Places } from '../files/places.ts'
import { formsOfAccess, prove } from '../files/proof.ts'
import {
  hasLostSources,
  keepHistory,
  noteEarlierRead,
  noteFiller,
  noteUnnamedRead,
  sourcesOf,
} from '../files/reads-before-call.ts'
import { hookSqlite } from '../files/sqlite.ts'
import { stampOf } from '../files/stamp.ts'
import { statOf } from '../files/stat.ts'
import { running } from '../hooks/listeners.ts'
import { followOutputs, noteWrite } from '../processes/outputs.ts'
import type { Surroundings } from '../surroundings.ts'
import type { Input } from './input.ts'

/** With fewer paths, reading them costs less than a note of their stats does. */
const WORTH_A_NOTE = 8
const DESCRIPTORS = '/proc/self/fd'
const MANIFEST = /(^|\/)node_modules\/(@[^/]+\/)?[^/]+\/package\.json$/
const AS_EARLIER: Partial<Record<Access, PathKind>> = { either: 'file', tree: 'folder' }

interface Known {
  /** Undefined for one that is outside the places that count. */
  files: (string | undefined)[]
  /** A folder's stats say nothing of the files in it, nor a target's of the link. */
  canStamp: boolean
  /** What its note is filed under, where it has one. */
  subject: string | undefined
  /** Of their stats, when they were last found to be as the entry says. */
  stamp: string | undefined
}

const known = new WeakMap<Observation[], Known>()

function locate(observations: Observation[], { places, context }: Surroundings): Known {
  const files = observations
    .map(([, name]) => places.find(name))
    .map((file) => (places.counts(file) ? file : undefined))
  const canStamp = !files.includes(undefined) && !observations.some(([kind]) => kind === 'output' || kind === 'link')
  const subject = files.length > WORTH_A_NOTE ? `watched ${context.root} ${JSON.stringify(observations)}` : undefined
  return { files, canStamp, subject, stamp: subject && context.notes.read<string>('files', subject) }
}

function check(observations: Observation[], surroundings: Surroundings): Change[] {
  const { places, context } = surroundings
  const paths = getOrMake(known, observations, () => locate(observations, surroundings))
  const { files, canStamp, subject } = paths
  const stamp = canStamp ? stampOf(files as string[]) : undefined
  if (stamp && stamp === paths.stamp) return []

  const changes = observations.flatMap((observation, i) => {
    const [kind, name, state, extra] = observation
    const file = files[i]
    // Of a package, only the version is read. A store that projects share may be anywhere.
    const isVersion = kind === 'package' && MANIFEST.test(name)
    if (!file || (!isVersion && !withMockFs(() => places.reallyCounts(file)))) {
      return { subject: '', text: `file ${name} is outside the project, its workspace and the temporary folder` }
    }
    const current = stateOf(kind as PathKind, file, statOf(file), kind === 'folder' ? extra : '')
    return current[0] === state ? [] : changesOf(observation, current)
  })
  if (changes.length > 0 || !stamp || stamp !== stampOf(files as string[])) return changes
  paths.stamp = stamp
  if (subject) context.notes.write('files', subject, stamp)
  return []
}

function outside(access: Access, file?: string): void {
  if (!file) noteUnnamedRead()
  else if (access !== 'write' && access !== 'move') noteEarlierRead(AS_EARLIER[access] ?? (access as PathKind), file)
}

/** Only Linux tells which file a descriptor is for. */
function noteOpenFiles(): void {
  const fileOf = (fd: number) => attempt(() => fs.readlinkSync(`${DESCRIPTORS}/${fd}`))
  const isOnDisk = (file = '') => file.startsWith('/') && !file.startsWith('/dev/') && !file.endsWith(' (deleted)')
  const numbers = attempt(() => listFolder(DESCRIPTORS).map(Number)) ?? []
  const open = new Set(numbers.filter((fd) => fd > 2 && isOnDisk(fileOf(fd))))
  fileHook.openedEarlier = (fd) => [open.has(fd) ? fileOf(fd) : undefined].find(isOnDisk)
}

let forms: ReturnType<typeof formsOfAccess> | undefined
let findUnseen: ReturnType<typeof prove> | undefined

function hook(context: WatchContext): void {
  keepHistory(context.globals, new Places(context))
  followOutputs(context)
  Object.assign(fileHook, { outside, onWrite: noteWrite })
  hookFileSystem()
  hookSqlite()
  forms ??= formsOfAccess()
}

export const files: Input = {
  kinds: PATH_KINDS,
  // Nothing runs in a frozen run, so nothing that was read can matter.
  follow: (context) => void (context.flags.frozen || hook(context)),
  note(watcher) {
    const { walk } = watcher.surroundings
    findUnseen ??= prove(forms!)
    if (running.size === 0) noteOpenFiles()
    watcher.sources.push(...sourcesOf(walk))
    if (hasLostSources(walk)) watcher.doubt('not every file that may have gone into its lazy slots is known')
    noteFiller(watcher, walk)
    return {
      conclude() {
        const unseen = findUnseen!()
        if (unseen) watcher.doubt(`testmemo cannot see what fs.${unseen} reads on this version of Node`)
        // Each checkout gives its files other times, so those count only for code that asks for them. Likewise modes.
        const { traits } = watcher.surroundings
        for (const { file } of watcher.readings.filter(({ kind }) => kind === 'stat')) {
          if (traits.has('file times')) watcher.paths.read('time', file)
          if (traits.has('file mode')) watcher.paths.read('mode', file)
        }
      },
    }
  },
  check,
}
