// Adds the test files whose cached calls read a changed file to those that Vitest would choose. Its own
// `watchTriggerPatterns` would replace them.
import path from 'node:path'
import type { Host } from '@testmemo/core/run/main/host.ts'
import type { WatchMode } from '@testmemo/core/run/main/watch-mode.ts'
import type { TestSpecification, Vitest } from 'vitest/node'

interface Chooser {
  filterTestsBySource(all: TestSpecification[]): Promise<TestSpecification[]>
}

const RELATED = Symbol.for('testmemo.related')
const WATCH_MODE = Symbol.for('testmemo.watch')

/** For `vitest related` and `--changed`. */
export function followRelated(vitest: Vitest, host: () => Host): void {
  const chooser: Chooser | undefined = Reflect.get(vitest, 'specifications')
  if (!chooser?.filterTestsBySource || RELATED in chooser) return
  const filter = chooser.filterTestsBySource.bind(chooser)
  async function filterTestsBySource(all: TestSpecification[]): Promise<TestSpecification[]> {
    const chosen = await filter(all)
    const { related } = vitest.config
    if (!related?.length) return chosen
    const readers = new Set(host().relatedTests(related))
    return all.filter((each) => chosen.includes(each) || readers.has(path.resolve(each.moduleId)))
  }
  Object.assign(chooser, { [RELATED]: true, filterTestsBySource })
}

export function watchModeOf(vitest: Vitest, host: Host): WatchMode | undefined {
  if (!vitest.config.watch || Reflect.has(vitest, WATCH_MODE)) return Reflect.get(vitest, WATCH_MODE)
  const mode = host.watch((testFiles, changed) => {
    const watcher = Reflect.get(vitest, 'watcher')
    const own = testFiles
      .map((file) => file.replaceAll(path.sep, '/'))
      .filter((file) => vitest.getModuleSpecifications(file).length > 0)
    for (const file of own) watcher.changedTests.add(file)
    if (own.length > 0) Reflect.get(watcher, 'scheduleRerun').call(watcher, changed)
  })
  vitest.onClose(() => mode.close())
  Reflect.set(vitest, WATCH_MODE, mode)
  return mode
}
