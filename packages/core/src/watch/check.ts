// Whether what an entry's call was seen to depend on is still as it was.
import { BoundedMap, getOrMake } from '../base/maps.ts'
import type { Header, Observation, PathKind, SettingKind } from '../codec/entry.ts'
import { withMockFs } from '../libraries/mock-fs.ts'
import { type Change, changesOf, isOfPath, stateOf, statOf } from './paths.ts'
import { stampOf } from './stamp.ts'
import { changeOf, type Surroundings } from './surroundings.ts'

/** With fewer paths, reading them costs less than a note of their stats does. */
const WORTH_A_NOTE = 8

interface Known {
  observations: Observation[]
  settings: Observation[]
  /** A folder's stats say nothing of the files in it, so not where one is an output. */
  canStamp: boolean
  /** Their files; undefined for one that is outside the places that count. */
  files: (string | undefined)[]
  /** Of their stats, when they were last found to be as the entry says. */
  stamp?: string | undefined
}

const known = new BoundedMap<string, Known>(500)

const subjectOf = ({ id }: Header, { context }: Surroundings) => `watched ${context.root} ${id}`

function sortOut(header: Header, surroundings: Surroundings): Known {
  const { places, context } = surroundings
  const all = header.watched as Observation[]
  const observations = all.filter(isOfPath)
  const files = observations
    .map(([, name]) => places.find(name))
    .map((file) => (places.counts(file) ? file : undefined))
  return {
    observations,
    settings: all.filter((each) => !isOfPath(each)),
    canStamp: !files.includes(undefined) && !observations.some(([kind]) => kind === 'output'),
    files,
    stamp:
      files.length > WORTH_A_NOTE ? context.notes.read<string>('files', subjectOf(header, surroundings)) : undefined,
  }
}

function changesOfPaths(paths: Known, subject: string, surroundings: Surroundings): Change[] {
  const { observations, files, canStamp } = paths
  if (files.length === 0) return []
  const { places, context } = surroundings
  const stamp = canStamp ? stampOf(files as string[]) : undefined
  if (stamp && stamp === paths.stamp) return []

  const changes = observations.flatMap((observation, i) => {
    const [kind, name, state, extra] = observation
    const file = files[i]
    if (!file || !withMockFs(() => places.reallyCounts(file))) {
      return { subject: '', text: `file ${name} is outside the project, its workspace and the temporary folder` }
    }
    const current = stateOf(kind as PathKind, file, statOf(file), kind === 'folder' ? extra : '')
    return current[0] === state ? [] : changesOf(observation, current)
  })
  if (changes.length > 0 || !stamp || stamp !== stampOf(files as string[])) return changes
  paths.stamp = stamp
  if (files.length > WORTH_A_NOTE) context.notes.write('files', subject, stamp)
  return []
}

export function changesSince(header: Header, surroundings: Surroundings): Change[] {
  const subject = subjectOf(header, surroundings)
  const sorted = getOrMake(known, subject, () => sortOut(header, surroundings))
  const settings = sorted.settings.flatMap(([kind, name, state]) =>
    surroundings.stateOf(kind as SettingKind, name) === state ? [] : changeOf(kind as SettingKind, name),
  )
  return [...changesOfPaths(sorted, subject, surroundings), ...settings]
}
