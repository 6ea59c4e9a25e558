// What a Jest config declares, kept in the main process until the sequencer learns the roots and cache directories.
import { loadEngine } from '@testmemo/core/api/load-engine.ts'
import type { Host } from '@testmemo/core/run/main/host.ts'
import type { Config } from '@testmemo/core/run/settings.ts'

interface Registry {
  host: Host
  configs: Map<string, Config>
  /** The user's own testSequencer. */
  sequencer?: string | undefined
  /** The config's preset, which may have one. */
  preset?: { name: string; root: string } | undefined
  /** Those of the first config, for the projects that have none. */
  setupFiles: string[]
}

// Each entry point has its own copy of this module.
const REGISTRY = Symbol.for('testmemo.jest')

export function registry(): Registry {
  if (!Reflect.has(globalThis, REGISTRY)) {
    Reflect.set(globalThis, REGISTRY, { host: new (loadEngine().Host)(), configs: new Map(), setupFiles: [] })
  }
  return Reflect.get(globalThis, REGISTRY)
}
