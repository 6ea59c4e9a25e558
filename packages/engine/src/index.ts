// The engine as it is built: the core, with an adapter for each runner.
import { useAdapters } from '../../core/src/watch/effects/runner.ts'
import { jestAdapter } from '../../jest-preset/src/worker/adapter.ts'
import { vitestAdapter } from '../../vitest-plugin/src/worker/adapter.ts'

export * from '../../core/src/engine.ts'

useAdapters([vitestAdapter, jestAdapter])
