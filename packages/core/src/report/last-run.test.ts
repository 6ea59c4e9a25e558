import { expect, test } from 'vitest'
import { tempDir } from '../../test-support.ts'
import { why } from '../cli/inspect-commands.ts'
import { parseSettings, toProject } from '../run/settings.ts'
import { openFolder } from '../run/storage.ts'
import { Tracer } from '../run/trace.ts'
import { lastRunOf } from './last-run.ts'

function folderWith(subject, note) {
  const dir = tempDir()
  const folder = openFolder(toProject(parseSettings({ dir }), { root: dir }))
  folder.notes.write('last-run', subject, note)
  return folder
}

test("why leaves out an earlier run that another of the project's folders still has", () => {
  const folderOf = (id, at, label) => folderWith('last', { id, at, misses: [{ site: 'a.test.ts:1', label }] })
  const { json, text } = why.run([folderOf('old', 1, 'glaze'), folderOf('new', 2, 'fire'), folderOf('new', 3, 'cool')])
  expect(json.map((miss) => miss.function)).toEqual(['fire', 'cool'])
  expect(text()).toContain('2 misses in the last run')
})

test("the report has the summary's figure, or adds one up for a note that lacks it", () => {
  function balanceWith(totals) {
    const tracer = new Tracer((text) => text)
    tracer.add({ type: 'call', status: 'hit', key: 'k', name: 'n', worker: 1, at: 1, savedMs: 2500, spentMs: 100 })
    const trace = tracer.toTrace({ id: 'run', startedAt: 0, at: 2, ...totals })
    return lastRunOf([folderWith('trace', trace)], [], (text) => text).figures.balance
  }
  const balance = { amount: '0.3s', word: 'lost' }
  expect(balanceWith({ summary: 'in any words', balance })).toEqual(balance)
  expect(balanceWith({ summary: '1 hit, 0 misses, 2.4s saved' })).toEqual({ amount: '2.4s', word: 'saved' })
})
