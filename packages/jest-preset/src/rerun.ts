// Adds the test files whose cached calls read a changed file to those that Jest would choose. A watch plugin can
// neither add a test nor start a run, so this hooks what chooses the tests, and what tells of changes.
import type { EventEmitter } from 'node:events'
import { jestModule, type ProjectConfig } from './jest-run.ts'
import { locate, registry } from './registry.ts'

interface Search {
  _context: { config: ProjectConfig }
  findRelatedTests(files: Set<string>, ...rest: unknown[]): unknown
}

interface HasteMap extends EventEmitter {
  build(): Promise<object>
}

/** Git may not call their files changed: one may be ignored, or be back as it was. */
const due = new Set<string>()

/** For `--watch`, `--onlyChanged`, `--changedSince` and `--findRelatedTests`. */
function followRelated(prototype: Search): void {
  const { findRelatedTests } = prototype
  prototype.findRelatedTests = function (files, ...rest) {
    locate([this._context.config])
    const readers = [...registry().host.relatedTests([...files]), ...due]
    // Each project asks in turn, before anything else happens.
    setImmediate(() => due.clear())
    return findRelatedTests.call(this, new Set([...files, ...readers]), ...rest)
  }
}

/** Only watch mode listens for changes. */
function followChanges(prototype: HasteMap): void {
  const { on } = prototype
  prototype.on = function (event, listener) {
    const run = registry()
    if (event === 'change' && !run.watchMode) {
      let latest = this.build()
      on.call(this, event, (change) => (latest = Promise.resolve(change)))
      run.watchMode = run.host.watch(async (testFiles, filePath) => {
        for (const file of testFiles) due.add(file)
        this.emit(event, { ...(await latest), eventsQueue: [{ type: 'change', filePath }] })
      })
    }
    return on.call(this, event, listener)
  }
}

/** Does nothing where Jest is not what loads the config. */
export function followReads(): void {
  const inCore = jestModule('@jest/core')
  if (!inCore) return
  followRelated(inCore('./index.js').SearchSource.prototype)
  followChanges(inCore('jest-haste-map').default.getStatic({ haste: {} }).prototype)
}
