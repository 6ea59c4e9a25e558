import { loadEngine } from './api/load-engine.ts'
import type { Store } from './store/store.ts'

export { storeContract } from './store/contract.ts'
export type { Lock, Store } from './store/store.ts'

/** One of the built-in stores by itself: `'disk'`, `'memory'` or a server's URL. */
export function openStore(store: string, settings?: { dir?: string; namespace?: string; endpoint?: string }): Store {
  return loadEngine().openStore(store, settings)
}
