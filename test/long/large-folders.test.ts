import fs from 'node:fs'
import { expect, test } from 'vitest'
import { createProject, PRELUDE } from '../support/project.ts'

test('a folder of more paths than a call may use is kept, in parts, and a part that is evicted is a miss', async () => {
  const project = createProject({
    'main.mjs': `${PRELUDE} import fs from 'node:fs'
      const site = await cached.dir(function generate(dir) {
        note('built')
        for (let page = 0; page < 50_500; page++) fs.writeFileSync(dir + '/' + page, '')
        fs.writeFileSync(dir + '/last', 'page')
        return Array.from({ length: 90_000 }, (_, word) => 'word ' + word)
      })
      note([fs.readdirSync(site.path).length, read(site.path + '/last'), site.value.length])`,
  })
  const seen = [50_501, 'page', 90_000]
  expect([(await project.node('main.mjs')).notes, (await project.node('main.mjs')).notes]).toEqual([
    ['built', seen],
    [seen],
  ])
  fs.rmSync(project.entries().find((file) => fs.readFileSync(file).includes('dump of generate')))
  const { stderr } = await project.node('main.mjs', { env: { TESTMEMO: 'frozen' }, fails: true })
  expect(stderr).toContain('a part of its archive is no longer in the cache')
})
