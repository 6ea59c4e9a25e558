import { testmemo } from 'testmemo/vitest/config'
import { defineConfig } from 'vitest/config'

export default defineConfig({ plugins: [testmemo()], test: { setupFiles: './set-up.ts', isolate: false } })
