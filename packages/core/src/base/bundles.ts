// How the engine loads another of its bundles. engine-loader.ts supplies that, and keeps their compiled forms.
import { load, own } from './system.ts'

interface Loader {
  load(name: string): unknown
  /** The path of a call has just run. */
  noteUse(): void
}

export const bundles: Loader = { load: (name) => load(`./${name}`), noteUse() {} }

export function useLoader(loader: Loader): void {
  Object.assign(bundles, { load: own(loader.load), noteUse: own(loader.noteUse) })
}
