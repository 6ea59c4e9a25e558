// In watch mode: reruns the test files whose cached calls read a file that changes. The runners watch modules only.
import nodeFs from 'node:fs'
import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { BoundedMap } from '../../base/maps.ts'
import { fs, now } from '../../base/system.ts'
import { stateOf } from '../../watch/files/paths.ts'
import { statOf } from '../../watch/files/stat.ts'
import type { Readers } from './readers.ts'

/** An editor saves in several steps, and news of what a test wrote may come just after its run. */
const SETTLE = 100
/** A test may write what its own call reads, and must not go round for ever. */
const MAX_STREAK = 3

function nearestFolder(folder: string): string {
  return fs.existsSync(folder) || folder === path.dirname(folder) ? folder : nearestFolder(path.dirname(folder))
}

export class WatchMode {
  readonly #readers: () => Readers[]
  readonly #rerun: (testFiles: string[], changed: string) => void
  #watchers: nodeFs.FSWatcher[] = []
  /** Each file that has changed, and whether tests may have seen it since. */
  readonly #changes = new Map<string, boolean>()
  readonly #states = new BoundedMap<string, string>(10_000)
  /** By test file, how many runs in a row it has had for changes that may have been its own doing. */
  #streaks = new Map<string, number>()
  #runsUntil = 0
  #timer: NodeJS.Timeout | undefined

  constructor(readers: () => Readers[], rerun: (testFiles: string[], changed: string) => void) {
    this.#readers = readers
    this.#rerun = rerun
    this.#listen()
  }

  runStarted(): void {
    this.#runsUntil = Infinity
    // The runner may have started it for one of these.
    for (const file of this.#changes.keys()) this.#changes.set(file, true)
  }

  runEnded(): void {
    this.#runsUntil = now() + SETTLE
    this.#listen()
    this.#soon()
  }

  close(): void {
    clearTimeout(this.#timer)
    for (const watcher of this.#watchers.splice(0)) watcher.close()
  }

  /** Anew each time, since a folder that was replaced is another folder to the system. */
  #listen(): void {
    const folders = new Set(attempt(() => this.#readers().flatMap((readers) => readers.folders())))
    const earlier = this.#watchers
    this.#watchers = [...new Set([...folders].map(nearestFolder))].flatMap((folder) => {
      const onChange = (_: string, name: string | null) => {
        const file = path.join(folder, name ?? '')
        this.#changes.set(file, now() < this.#runsUntil)
        this.#soon()
      }
      return attempt(() => nodeFs.watch(folder, { persistent: false }, onChange).on('error', () => {})) ?? []
    })
    for (const watcher of earlier) watcher.close()
  }

  #soon(): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => attempt(() => this.#decide()), SETTLE).unref()
  }

  #decide(): void {
    if (this.#runsUntil === Infinity) return
    const changes = [...this.#changes]
    this.#changes.clear()
    if (changes.length > 0) this.#listen()
    const readersOf = (wasInRun: boolean) => {
      const files = changes.filter(([, each]) => each === wasInRun).map(([file]) => file)
      const news = files.filter((file) => this.#isNews(file) || !wasInRun)
      return news.length > 0
        ? this.#readers().flatMap((readers) => readers.of(news, wasInRun ? 'unseen' : 'changed'))
        : []
    }
    const streaks = readersOf(true).map((testFile): [string, number] => [
      testFile,
      (this.#streaks.get(testFile) ?? 0) + 1,
    ])
    this.#streaks = new Map(streaks.filter(([, length]) => length <= MAX_STREAK))
    const testFiles = [...new Set([...readersOf(false), ...this.#streaks.keys()])]
    if (testFiles.length > 0) this.#rerun(testFiles, changes.at(-1)![0])
  }

  /** False for a file that is as it was last found, as when a test puts back what it changed. */
  #isNews(file: string): boolean {
    const [earlier, [state]] = [this.#states.get(file), stateOf('file', file, statOf(file))]
    this.#states.set(file, state)
    return state !== earlier
  }
}
