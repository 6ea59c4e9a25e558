import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { portablePath } from '../../base/disk.ts'
import type { Globals } from '../../base/reflect.ts'
import { fileOfScript, OWN_FOLDER } from '../../watch/hooks/stack.ts'

/** Cheap until its `stack` is read. The test's own Error, because that is where the runner maps source lines. */
export function captureStack({ Error }: Globals): Error {
  const limit = Error.stackTraceLimit
  Reflect.set(Error, 'stackTraceLimit', 30)
  const error = new Error('call site')
  Reflect.set(Error, 'stackTraceLimit', limit)
  return error
}

/** `file:line` of the first frame in the project. */
export function siteOf(error: Error, root: string): string {
  const frames = String(attempt(() => error.stack)).matchAll(
    /^\s*at (?:async )?(?:.*? \()??((?:file:\/\/|\/|\w:\\).*?):(\d+):\d+\)?$/gm,
  )
  const places = [...frames].flatMap(([, where, line]) => {
    const file = attempt(() => fileOfScript(where!)) ?? where!
    return path.dirname(file) === OWN_FOLDER ? [] : [`${portablePath(file, root)}:${line}`]
  })
  return places.find((place) => !place.includes('node_modules/')) ?? places[0] ?? '(unknown)'
}
