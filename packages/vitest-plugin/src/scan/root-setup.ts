// The root's global setup is the one hook that reaches every project.
import { fileURLToPath } from 'node:url'
import type { TestProject } from 'vitest/node'

export default function setup({ vitest }: TestProject): void {
  const file = fileURLToPath(new URL('scan-vitest-setup.mjs', import.meta.url))
  for (const { config } of vitest.projects) {
    if (!config.browser?.enabled) config.setupFiles = [...new Set([file, ...config.setupFiles])]
  }
}
