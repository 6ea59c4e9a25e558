import { defineConfig } from 'vitest/config'

// `--mode all` adds test/long, and runs test/e2e on more runners and compilers.
export default defineConfig(({ mode }) => ({
  resolve: { alias: { '@testmemo/core': `${import.meta.dirname}/packages/core/src` } },
  test: {
    testTimeout: 300_000,
    hookTimeout: 120_000,
    maxWorkers: Math.max(2, process.getBuiltinModule('os').availableParallelism()),
    projects: [
      { extends: true, test: { name: 'unit', include: ['packages/*/src/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'e2e',
          include: [mode === 'all' ? 'test/{e2e,long}/*.test.ts' : 'test/e2e/*.test.ts'],
          env: mode === 'all' ? { E2E_ALL: '1' } : {},
          globalSetup: 'test/support/install.ts',
        },
      },
    ],
  },
}))
