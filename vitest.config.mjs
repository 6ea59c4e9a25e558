import { defineConfig } from 'vitest/config'
import { BaseSequencer } from 'vitest/node'

/** Vitest starts with the largest files, and the slowest are small. Begun last, one of them would run on alone. */
class SlowFirst extends BaseSequencer {
  async sort(files) {
    const isSlow = ({ moduleId }) =>
      Number(/long.(differential|conversation|watching|install|examples)|identity/.test(moduleId))
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a))
  }
}

// `--mode all` adds test/long, and runs test/e2e on more runners and compilers.
export default defineConfig(({ mode }) => ({
  resolve: { alias: { '@testmemo/core': `${import.meta.dirname}/packages/core/src` } },
  test: {
    testTimeout: 300_000,
    hookTimeout: 120_000,
    sequence: { sequencer: SlowFirst },
    maxWorkers: Math.max(2, process.getBuiltinModule('os').availableParallelism()),
    projects: [
      { extends: true, test: { name: 'unit', include: ['packages/*/src/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'e2e',
          include: [mode === 'all' ? 'test/{e2e,long}/*.test.ts' : 'test/e2e/*.test.ts'],
          // `npm test` has run all there is to these, except on other runners.
          exclude:
            mode === 'all' && !process.env.E2E_RUNNERS
              ? ['test/e2e/{commands,compatibility,file-system,recipes,runner-setups,types}.test.ts']
              : [],
          env: mode === 'all' ? { E2E_ALL: '1' } : {},
          globalSetup: 'test/support/install.ts',
        },
      },
    ],
  },
}))
