import { test } from 'vitest'
import { libraryCases } from '../fixtures/watch-cases.ts'
import { isMatrix, onEveryNode } from '../support/runners.ts'
import { checkWatching } from '../support/watch-table.ts'

// The oldest Node and the newest. The table of test/e2e runs on those between.
const runners = onEveryNode.filter(({ id }) => isMatrix || !/@2[24]$/.test(id))

test.each(runners)('what real libraries read and answer, in $id', (runner) => checkWatching(libraryCases, runner))
