import { beforeAll, describe, expect, test } from 'vitest'
import { libraryCases } from '../fixtures/library-cases.ts'
import { pairs } from '../fixtures/library-pairs.ts'
import { buildCases, casesFor, expectCase, setupsOf } from '../support/identity.ts'
import { createProject, PRELUDE } from '../support/project.ts'
import { runners } from '../support/runners.ts'
import { freePort } from '../support/servers.ts'

describe.each(setupsOf(runners, ['@swc/jest']))('$title', (setup) => {
  const cases = casesFor(setup.runner, libraryCases)
  const seen = {}

  beforeAll(async () => {
    const { change, run } = buildCases(setup, cases)
    const env = { CLOSED_PORT: `${await freePort()}`, FREE_PORT: `${await freePort()}` }
    seen.cold = await run('0', [], env)
    change()
    seen.changed = await run('1', [], env)
    seen.truth = await run('1', [], { ...env, TESTMEMO: 'off' })
  }, 300_000)

  test.each(cases)('$name: $says', (each) => expectCase(each, seen))
})

test.each(Object.entries(pairs))(
  'two objects of %s that differ have different keys, which hold in the next run',
  async (name, [imports, make, use]) => {
    const script = `${PRELUDE} import ${imports} from '${name}'
      const it = ((n) => ${make})(Number(process.argv[2]))
      note([await memoize(() => ${use}).key(), await memoize((it) => ${use}).key(it)])
      process.exit()`
    const project = createProject({ 'main.mjs': script })
    const keys = async (n) => (await project.node('main.mjs', n)).notes[0]
    const [one, again, two] = [await keys('1'), await keys('1'), await keys('2')]
    expect(again).toEqual(one)
    expect(two.filter((key) => one.includes(key))).toEqual([])
  },
)
