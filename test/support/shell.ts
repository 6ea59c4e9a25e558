// A user's shell, in an empty folder outside the checkout.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { expect, inject, onTestFinished } from 'vitest'
import { cleanEnv, start } from './process.ts'
import { REPO } from './runners.ts'

export function emptyFolder() {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'testmemo-install-'))
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true }))
  return dir
}

/** `npm install testmemo` is given the packed package. */
export async function shell(command, cwd, { variables = {}, fails = false } = {}) {
  const env = cleanEnv({
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    ...variables,
  })
  // Otherwise npx would find this checkout's Vitest.
  env.PATH = env.PATH.split(path.delimiter)
    .filter((dir) => !dir.startsWith(REPO))
    .join(path.delimiter)
  const line = command.replace(/(npm install .* )testmemo\b/, `$1${inject('tarball')}`)
  const { code, output } = await start('sh', ['-ec', line], { cwd, env, timeout: 280_000 }).done
  expect(code, output).toBe(fails ? 1 : 0)
  return output
}
