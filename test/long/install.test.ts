// Real installs with npm, in empty folders outside the checkout.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { expect, inject, onTestFinished, test } from 'vitest'
import { codeBlocks } from '../support/markdown.ts'
import { cleanEnv, start } from '../support/process.ts'
import { REPO } from '../support/runners.ts'

function emptyFolder() {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'testmemo-install-'))
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true }))
  return dir
}

async function shell(command, cwd) {
  const env = cleanEnv({ npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' })
  // Otherwise npx would find this checkout's Vitest.
  env.PATH = env.PATH.split(path.delimiter)
    .filter((dir) => !dir.startsWith(REPO))
    .join(path.delimiter)
  const { code, output } = await start('sh', ['-ec', command], { cwd, env, timeout: 280_000 }).done
  expect(code, output).toBe(0)
  return output
}

async function expectBothBuildsToWork(dir) {
  const job = 'cached.info((n) => new Date(n), 5).then(({ status, value }) => console.log(status, value.getTime()))'
  fs.writeFileSync(path.join(dir, 'job.mjs'), `import { cached } from 'testmemo'; ${job}`)
  fs.writeFileSync(path.join(dir, 'job.cjs'), `const { cached } = require('testmemo'); ${job}`)
  expect(
    await shell('node job.mjs; node job.cjs; npx testmemo clear >/dev/null; node job.cjs; node job.mjs', dir),
  ).toBe('miss 5\nhit 5\nmiss 5\nhit 5\n')
}

test.each(['Vitest', 'Jest', 'Replay its requests', 'Reuse a database'])(
  "the README's steps under “%s” get to a hit, from the tarball",
  { timeout: 300_000 },
  async (section) => {
    const dir = emptyFolder()
    let output
    for (const { language, code, file } of codeBlocks('README.md').filter(({ heading }) => heading === section)) {
      if (language === 'sh') {
        output = await shell(code.replace(/(npm install .*)testmemo/, `$1${inject('tarball')}`), dir)
        expect(output).not.toMatch(/npm warn.*testmemo/)
      } else fs.writeFileSync(path.join(dir, file), code)
    }
    expect(output).toMatch(
      /testmemo {2}0 hits, 1 miss, 0\.0s saved[^]*testmemo {2}1 hit, 0 misses, [1-9]\d*\.\ds saved/,
    )
    await expectBothBuildsToWork(dir)
  },
)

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
