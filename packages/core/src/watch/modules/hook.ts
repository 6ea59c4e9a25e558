// Sees which modules are asked for, which no read shows of one that is loaded already, or that is not there.
import { isBuiltin } from 'node:module'
import { listeners } from '../hooks/listeners.ts'

export const moduleHook = {
  /** Told of what the project's code asks for outside every watched call. */
  outside: (_name: string, _importer: string): void => {},
}

export function noteSought(name: unknown, importer: unknown): void {
  if (typeof name !== 'string' || typeof importer !== 'string') return
  const all = listeners()
  if (all.length === 0 && !importer.includes('node_modules')) moduleHook.outside(name, importer)
  // A package's own files count by its version.
  if (all.length === 0 || isBuiltin(name) || (name.startsWith('.') && importer.includes('node_modules'))) return
  for (const listener of all) listener.sought(name, importer)
}

/** For Node's `Module._resolveFilename`. */
export const onResolve = (_: unknown, [name, parent]: unknown[]) => noteSought(name, Object(parent).filename)
