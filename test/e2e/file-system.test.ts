// The file hook rests on Node's internals, so all of node:fs is tried on each version.
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { createProject } from '../support/project.ts'
import { hasOtherNodes, nodeBinary, REPO } from '../support/runners.ts'

const SCRIPT = fs.readFileSync(path.join(REPO, 'test/fixtures/fs-functions.mjs'), 'utf8')
const READER = `const { cached } = require('testmemo'), fs = require('node:fs'), { execFileSync } = require('node:child_process')
  const both = () => fs.readFileSync('a.txt', 'utf8') + execFileSync('node', ['main.mjs'], { env: { PATH: require('path').dirname(process.execPath) } })
  cached.info(both).then(({ value, reason }) => require('probe').note([value.trim(), reason ?? 'hit']))`
const FILES = {
  'a.txt': 'a',
  'read.cjs': READER,
  'main.mjs': `import b from './b.mjs'; console.log(b)`,
  'b.mjs': 'export default 1',
}

describe.each(hasOtherNodes ? [20, 22, 24, 26] : [undefined])('Node %s', (major) => {
  const node = nodeBinary(major)

  test('each function of node:fs is seen, or is listed as reading nothing', async () => {
    const { stdout } = await createProject({ 'main.mjs': SCRIPT }).node('main.mjs', { node })
    expect(JSON.parse(stdout).problems).toEqual([])
    expect(JSON.parse(stdout).tried).toBeGreaterThan(45)
  })

  test('reads and children are watched under --pending-deprecation, with no warning', async () => {
    const project = createProject(FILES)
    const run = async () => {
      const { notes, stderr } = await project.node('--pending-deprecation', 'read.cjs', { node })
      return [...notes[0], stderr]
    }
    expect([await run(), await run()]).toEqual([
      ['a1', 'no earlier entry', ''],
      ['a1', 'hit', ''],
    ])
    project.write({ 'a.txt': 'b', 'b.mjs': 'export default 2', 'other.txt': '' })
    expect(await run()).toEqual(['b2', 'file a.txt changed, file b.mjs changed', ''])
  })
})

test('a function that Node adds fails that test', async () => {
  const project = createProject({ 'main.mjs': SCRIPT, 'later.cjs': `require('fs').promises.readAll = () => {}` })
  const { stdout } = await project.node('--require', './later.cjs', 'main.mjs')
  expect(JSON.parse(stdout).problems).toEqual(['promises.readAll is in neither list'])
})

test('where one form of access cannot be seen, nothing is stored', async () => {
  const project = createProject({
    ...FILES,
    'later.cjs': `require('fs').promises.readFile = async () => 'from native code'`,
  })
  const { stderr } = await project.node('--require', './later.cjs', 'read.cjs')
  expect(stderr).toContain('cannot see what fs.promises.readFile reads on this version of Node')
  expect(project.entries()).toEqual([])
})
