import { test } from 'vitest'
import { libraryCases } from '../fixtures/watch-cases.ts'
import { onEveryNode } from '../support/runners.ts'
import { checkWatching } from '../support/watch-table.ts'

test.each(onEveryNode)('what real libraries read and answer, in $id', (runner) => checkWatching(libraryCases, runner))
