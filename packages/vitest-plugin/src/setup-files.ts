import { fileURLToPath } from 'node:url'
import type { TestProject } from 'vitest/node'

/** The path of another of the package's bundles. */
export const bundlePath = (name: string) => fileURLToPath(new URL(name, import.meta.url))

/** Ahead of the projects' own. */
export function addSetupFile(projects: TestProject[], bundle: string): void {
  for (const { config } of projects) {
    if (!config.browser?.enabled) config.setupFiles = [...new Set([bundlePath(bundle), ...config.setupFiles])]
  }
}
