// What `ignore` says of watched things.
import { load } from '../base/system.ts'
import { toIgnored } from '../key/data/ignore.ts'

const OF_WATCHING =
  /^(?:file |version of )\S|^time zone$|^the (?:time zone|locale|clock|order|variables|mocks|modules|working folder|coverage|decorators|statements|writes)$/

/** Whether a name in `ignore` is that of a watched thing, and could not be a variable's. */
export const isWatchedName = (name: string) => OF_WATCHING.test(name.trim())

/** The rest of the names, which are left out of the key. */
export const ignoredInKey = (names: string[] = []) => toIgnored(names.filter((name) => !isWatchedName(name)))

/** Tells whether `ignore` covers a change, by its subject. A folder covers what is in it. */
export function ignoring(given: string[] = []): (subject: string) => boolean {
  const names = given.map((name) =>
    name
      .trim()
      .replace(/^time zone$/, 'the time zone')
      .replace(/^(process|import\.meta)\.env\b/, 'env'),
  )
  const files = names
    .filter((name) => name.startsWith('file '))
    .map((name) =>
      name
        .slice(5)
        .trim()
        .replaceAll('\\', '/')
        .replace(/^\.\/|\/$/g, ''),
    )
  let matches: ((name: string) => boolean) | undefined
  return (subject) => {
    if (!subject.startsWith('file ')) {
      return names.includes(subject) || (names.includes('env') && /^(env\.|the variables$)/.test(subject))
    }
    const file = subject.slice(5)
    if (files.length === 0 || files.some((each) => file === each || file.startsWith(`${each}/`))) {
      return files.length > 0
    }
    matches ??= load('picomatch')(files, { dot: true, nonegate: true })
    return matches!(file)
  }
}
