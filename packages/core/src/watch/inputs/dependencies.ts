// What the version of a library in the key does not stand for: its own dependencies, and files that no release has.
import { reachedPackages } from '../packages/dependencies.ts'
import { comparing, differingIn, listState } from './input.ts'

export const dependencies = comparing({
  kinds: ['dependencies'],
  note(watcher) {
    if (watcher.surroundings.walk.bookkeeping.packages.size > 0) watcher.used('dependencies')
  },
  stateOf: (_, { walk, context }) => listState(reachedPackages(walk.bookkeeping.packages, context).states),
  name: ([, , before], now) =>
    differingIn(before, now).map((name) => {
      const isByText = [before, now].some((state) => `\n${state}`.includes(`\n${name}=text `))
      return {
        subject: `version of ${name}`,
        text: `${isByText ? 'the files of package' : 'version of'} ${name} changed`,
      }
    }),
})
