import { expect, test } from 'vitest'
import { redactedIn } from './redacted.ts'

test('a number in an environment that a test has replaced counts as its text', () => {
  const globals = { process: { env: { PIN: 1234, KEY: ' jug ', BLANK: ' ' } } }
  expect(redactedIn(['PIN', 'KEY', 'BLANK', 'UNSET'], globals)).toEqual([
    { name: 'PIN', value: '1234' },
    { name: 'KEY', value: 'jug' },
  ])
})
