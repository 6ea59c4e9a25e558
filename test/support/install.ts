// Packs testmemo and unpacks it beside each runner, in a folder outside the checkout.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { REPO, RUNNER_HOMES } from './runners.ts'

function linkPackages(home, modules, field) {
  for (const name of Object.keys(JSON.parse(fs.readFileSync(path.join(REPO, home, 'package.json'), 'utf8'))[field])) {
    const link = path.join(modules, name)
    if (fs.existsSync(link)) continue
    fs.mkdirSync(path.dirname(link), { recursive: true })
    fs.symlinkSync(fs.realpathSync(path.join(REPO, home, 'node_modules', name)), link)
  }
}

function pack(folder) {
  execFileSync('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder], { cwd: REPO })
  return path.join(folder, fs.readdirSync(folder)[0])
}

export default function setup({ provide }) {
  const sandbox = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'testmemo-e2e-')))
  // One test runs as another user.
  fs.chmodSync(sandbox, 0o755)
  const tarball = process.env.E2E_TARBALL ?? pack(sandbox)
  for (const [name, home] of Object.entries(RUNNER_HOMES)) {
    const modules = path.join(sandbox, name, 'node_modules')
    fs.mkdirSync(path.join(modules, 'testmemo'), { recursive: true })
    execFileSync('tar', ['-xzf', tarball, '--strip-components=1', '-C', path.join(modules, 'testmemo')])
    linkPackages(home, modules, 'devDependencies')
    linkPackages('test', modules, 'devDependencies')
    linkPackages('.', modules, 'dependencies')
  }
  fs.mkdirSync(path.join(sandbox, 'tmp'), { mode: 0o777 })
  provide('sandbox', sandbox)
  provide('tarball', tarball)
  // A long removal that blocked would make Vitest report its last worker as stuck.
  return () => process.env.E2E_KEEP || fs.promises.rm(sandbox, { recursive: true, force: true })
}
