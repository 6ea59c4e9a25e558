// What a Jest config declares, kept in the main process until the sequencer learns the roots and cache directories.
import { loadEngine } from '@testmemo/core/api/load-engine.ts'
import type { Host } from '@testmemo/core/run/main/host.ts'
import type { WatchMode } from '@testmemo/core/run/main/watch-mode.ts'
import type { Config } from '@testmemo/core/run/settings.ts'
import { type ProjectConfig, placeOf } from './jest-run.ts'

interface Registry {
  host: Host
  configs: Map<string, Config>
  /** The user's own testSequencer. */
  sequencer?: string | undefined
  /** The config's preset, which may have one. */
  preset?: { name: string; root: string } | undefined
  /** Those of the first config, for the projects that have none. */
  setupFiles: string[]
  watchMode?: WatchMode | undefined
}

// Each entry point has its own copy of this module.
const REGISTRY = Symbol.for('testmemo.jest')

export function registry(): Registry {
  if (!Reflect.has(globalThis, REGISTRY)) {
    Reflect.set(globalThis, REGISTRY, { host: new (loadEngine().Host)(), configs: new Map(), setupFiles: [] })
  }
  return Reflect.get(globalThis, REGISTRY)
}

/** Tells the run where Jest's projects are. */
export function locate(projects: ProjectConfig[]): void {
  const { host, configs } = registry()
  const idOf = ({ globals }: ProjectConfig) => globals[loadEngine().PROJECT_VARIABLE]
  // A project in a file of its own may not name a config, and then takes the first.
  const needsDefault = projects.length === 0 || projects.some((project) => idOf(project) === undefined)
  for (const [id, config] of configs) {
    const places = projects.filter((project) => idOf(project) === id).map(placeOf)
    if (places.length > 0 || !needsDefault) host.setProject(id, config, places)
  }
}
