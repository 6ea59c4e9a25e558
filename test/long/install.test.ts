// Real installs with npm, in empty folders outside the checkout.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, inject, test } from 'vitest'
import { REPO } from '../support/runners.ts'
import { emptyFolder, shell } from '../support/shell.ts'

async function expectBothBuildsToWork(dir) {
  const job = 'cached.info((n) => new Date(n), 5).then(({ status, value }) => console.log(status, value.getTime()))'
  fs.writeFileSync(path.join(dir, 'job.mjs'), `import { cached } from 'testmemo'; ${job}`)
  fs.writeFileSync(path.join(dir, 'job.cjs'), `const { cached } = require('testmemo'); ${job}`)
  expect(
    await shell('node job.mjs; node job.cjs; npx testmemo clear >/dev/null; node job.cjs; node job.mjs', dir),
  ).toBe('miss 5\nhit 5\nmiss 5\nhit 5\n')
}

test('a git URL installs, building from source', { timeout: 300_000 }, async () => {
  const [source, dir] = [emptyFolder(), emptyFolder()]
  const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: REPO,
    encoding: 'utf8',
  }).split('\0')
  for (const file of files.filter((each) => each && fs.existsSync(path.join(REPO, each)))) {
    fs.cpSync(path.join(REPO, file), path.join(source, file))
  }
  await shell(
    'git init -q; git add -A; git -c user.name=test -c user.email=test@example.com commit -qm snapshot',
    source,
  )
  await shell(`npm init -y; npm install git+file://${source}`, dir)
  await expectBothBuildsToWork(dir)
  expect(fs.readFileSync(path.join(dir, 'node_modules/testmemo/dist/THIRD-PARTY-LICENSES.md'), 'utf8')).toMatch(
    /## devalue[^]*## find-cache-dir/,
  )
})

test('publint and attw pass', async () => {
  const bin = (name) => path.join(REPO, 'test/node_modules/.bin', name)
  expect(await shell(`${bin('publint')} run --strict ${inject('tarball')}`, emptyFolder())).not.toMatch(
    /Errors|Warnings/,
  )
  expect(await shell(`${bin('attw')} --profile node16 ${inject('tarball')}`, emptyFolder())).toMatch(
    /node16 \(from CJS\)/,
  )
})
