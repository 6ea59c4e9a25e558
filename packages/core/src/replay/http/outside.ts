// The requests that a test file makes outside replay. They go out untouched, but they may change what a server says.
import { getOrMake } from '../../base/maps.ts'
import type { Recorder } from '../recorder.ts'
import { currentFile, currentSession } from '../scope.ts'
import type { TestFile } from '../test-file.ts'
import { isListed, isSafe, natureOf, type Target } from './nature.ts'
import { noteOwnChange, ownServerAt } from './own-server.ts'
import { type Head, labelOf, serverOf } from './parts.ts'

/** A larger body is not read, so its request is taken for a change. */
const MAX_READ = 2 ** 22

/** By server, and then by label. */
const changes = new WeakMap<TestFile, Map<string, Map<string, Target>>>()

export function noteChange(head: Head): void {
  const { method, origin, path } = head
  const byServer = getOrMake(changes, currentFile(), () => new Map())
  getOrMake(byServer, serverOf(head), () => new Map()).set(labelOf(head), { method, origin, path })
}

/** Why a replayed request to this server must go out. */
export function doubtAbout(head: Head, { file, options, hasOwnVersion }: Recorder): string | undefined {
  const made = hasOwnVersion ? [] : [...(changes.get(file)?.get(serverOf(head))?.values() ?? [])]
  if (made.every((change) => isListed(change, options.questions))) return undefined
  return `${file.path ? 'this test file' : 'this process'} has changed its server outside replay`
}

/** Is given a request's body as it goes by. */
export interface BodyWatch {
  add(chunk: string | Uint8Array): void
  /** `isWhole` is false for a body that could not be read. */
  end(isWhole?: boolean): void
}

/** Undefined where the body does not matter. Throws for a change that a stopped conversation forbids. */
export function watchOutside(head: () => Head): BodyWatch | undefined {
  const [file, first] = [currentFile(), head()]
  const [own, server] = [ownServerAt(first), serverOf(first)]
  const objection = isSafe(first.method) ? undefined : file.objectionTo(server)
  if (objection) throw objection
  if (!own) {
    file.hasSent = true
    file.noteUnreplayed('a request outside replay goes to a server that it has changed', server)
  }
  if (isSafe(first.method)) return undefined
  let chunks: Buffer[] | undefined = []
  let size = 0
  const end = (isWhole = true) => {
    if (!chunks) return
    const body = isWhole ? Buffer.concat(chunks) : undefined
    chunks = undefined
    if (natureOf(head(), body, currentSession()!.defaults.questions) !== 'change') return
    if (own) noteOwnChange(file)
    else noteChange(first)
  }
  return {
    add(chunk) {
      size += chunk.length
      if (size > MAX_READ) end(false)
      else chunks?.push(Buffer.from(chunk))
    },
    end,
  }
}
