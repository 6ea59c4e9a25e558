import { test } from 'vitest'
import { realInputCases } from '../fixtures/input-cases.ts'
import { realMockCases } from '../fixtures/mock-cases.ts'
import { libraryCases } from '../fixtures/watch-cases.ts'
import { oldestAndNewestNode } from '../support/runners.ts'
import { checkWatching } from '../support/watch-table.ts'

test.each(oldestAndNewestNode)('what real libraries read and answer, in $id', (runner) =>
  checkWatching({ ...libraryCases, ...realInputCases, ...realMockCases }, runner),
)
