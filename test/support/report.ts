import { Seal } from '../../packages/core/src/codec/seal.ts'
import { DiskStore } from '../../packages/core/src/store/disk.ts'
import { Notes } from '../../packages/core/src/store/notes.ts'

/** The notes of a cache folder that has no secret. */
export const notesOf = (dir) => new Notes(new DiskStore(dir), new Seal(), true)

/** What a report's page is given. */
export const dataIn = (html) => JSON.parse(/<script type="application\/json" id="data">([^<]*)</.exec(html)[1])
