// The root's global setup is the one hook that reaches every project.
import type { TestProject } from 'vitest/node'
import { addSetupFile } from '../setup-files.ts'

export default function setup({ vitest }: TestProject): void {
  addSetupFile(vitest.projects, 'scan-vitest-setup.mjs')
}
