import type { FilesContext } from '../files/fingerprint.ts'
import { hookClock } from './clock.ts'
import { type Listener, running } from './current.ts'
import { keepHistory } from './earlier.ts'
import { watchEnvironment } from './environment.ts'
import { hookFileSystem, hookWorkingFolder } from './file-system.ts'
import { hookRequire } from './modules.ts'
import { hookNetwork } from './network.ts'
import { Places } from './places.ts'
import { hookProcesses } from './processes.ts'

/** From here on, what is read outside any call is remembered, in case it fills a lazy slot. */
export function watchFiles(context: FilesContext): void {
  keepHistory(context.globals, new Places(context, () => new Set()))
  hookFileSystem()
}

/** Returns the function that ends the watch. */
export function watch(listener: Listener, context: FilesContext): () => void {
  watchFiles(context)
  hookWorkingFolder(context.globals)
  hookRequire(context)
  hookProcesses()
  hookNetwork(context.globals)
  hookClock(context.globals)
  const restoreEnvironment = watchEnvironment(context.globals)
  running.add(listener)
  return () => {
    if (running.delete(listener)) restoreEnvironment()
  }
}
