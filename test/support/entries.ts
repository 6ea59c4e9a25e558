import fs from 'node:fs'
import path from 'node:path'
import { openEntry, packEntry } from '../../packages/core/src/codec/entry.ts'
import { Seal } from '../../packages/core/src/codec/seal.ts'

/** Changes what each of a project's entries says of its effects, and keeps its checksum right. */
export function rewriteEffects(project, change) {
  for (const file of project.entries()) {
    const key = path.basename(file, '.entry')
    const { entry } = openEntry(key, fs.readFileSync(file), new Seal())
    const header = { ...entry.header, effects: change(structuredClone(entry.header.effects)) }
    fs.writeFileSync(file, packEntry(key, { ...entry, header, payload: [entry.payload] }, new Seal()))
  }
}
