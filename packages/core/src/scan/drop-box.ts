// Where a scan's workers leave their sightings, one file for each test file. These hold secrets, so they are sealed.
import { randomBytes } from 'node:crypto'
import os from 'node:os'
import path from 'node:path'
import { attempt } from '../base/attempt.ts'
import { randomId } from '../base/digest.ts'
import { listFolder, readBytes, writeAtomically } from '../base/disk.ts'
import { fs } from '../base/system.ts'
import { Seal } from '../codec/seal.ts'
import type { Sightings } from './sightings.ts'

/** Has the JSON of the `DropBox`, so that its key is never written down. */
export const SCAN_VARIABLE = 'TESTMEMO_SCAN'

export interface DropBox {
  folder: string
  key: string
}

const EXTENSION = '.sealed'

export const createDropBox = (): DropBox => ({
  folder: fs.mkdtempSync(path.join(os.tmpdir(), 'testmemo-scan-')),
  key: randomBytes(64).toString('hex'),
})

export function leaveIn({ folder, key }: DropBox, sightings: Sightings): void {
  const sealed = new Seal(key).close([Buffer.from(JSON.stringify(sightings))], '')
  writeAtomically(path.join(folder, randomId() + EXTENSION), Buffer.concat(sealed), folder)
}

export const namesIn = ({ folder }: DropBox) => listFolder(folder).filter((name) => name.endsWith(EXTENSION))

export function sightingsIn(box: DropBox): Sightings[] {
  const seal = new Seal(box.key)
  const read = (name: string): Sightings =>
    JSON.parse(seal.open(readBytes(path.join(box.folder, name))!, '').toString())
  return namesIn(box).flatMap((name) => attempt(() => read(name)) ?? [])
}
