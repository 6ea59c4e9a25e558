import fs from 'node:fs'
import path from 'node:path'
import { newDir, REPO } from './measure.mjs'

/** A project with testmemo installed, and with links to the packages that it and the tests use. */
export function createProject(files) {
  const dir = newDir()
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true })
    fs.writeFileSync(path.join(dir, name), text)
  }
  for (const name of ['dist', 'package.json']) {
    fs.cpSync(path.join(REPO, name), path.join(dir, 'node_modules/testmemo', name), { recursive: true })
  }
  for (const [home, field] of [
    ['test', 'devDependencies'],
    ['.', 'dependencies'],
  ]) {
    for (const name of Object.keys(JSON.parse(fs.readFileSync(path.join(REPO, home, 'package.json')))[field])) {
      const link = path.join(dir, 'node_modules', name)
      fs.mkdirSync(path.dirname(link), { recursive: true })
      fs.symlinkSync(fs.realpathSync(path.join(REPO, home, 'node_modules', name)), link)
    }
  }
  for (const [name, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) write(name, text)
  return { dir, write }
}
