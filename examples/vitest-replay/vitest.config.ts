import { testmemo } from 'testmemo/vitest/config'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  // The stand-ins take a new port on each run. With `redact`, CI can replay with any key.
  plugins: [testmemo({ ignore: ['port'], redact: ['OPENAI_API_KEY'] })],
  test: { testTimeout: 60_000, hookTimeout: 120_000 },
})
