// The working folder, for a call that uses a relative path. A library finds its files from there too.
import { listeners } from '../hooks/listeners.ts'
import { noticeCalls } from '../hooks/wrap.ts'
import { comparing } from './input.ts'

function onAsked(): void {
  for (const listener of listeners()) listener.used('working folder')
}

export const workingFolder = comparing({
  kinds: ['working folder'],
  note({ surroundings }) {
    for (const holder of new Set([process, surroundings.context.globals.process])) noticeCalls(holder, 'cwd', onAsked)
  },
  // The test may have mocked its own.
  stateOf: (_, { context, places }) =>
    [...new Set([process.cwd(), context.globals.process.cwd()])].map((dir) => places.spell(dir)).join(),
  name: 'the working folder changed',
})
