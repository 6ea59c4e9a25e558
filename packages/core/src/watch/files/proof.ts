// Proves that the hook sees each form of access on the Node in use, by trying each on a path that cannot exist.
import nodeFs from 'node:fs'
import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { fileHook } from './hook.ts'

const NOWHERE = path.join(process.execPath, 'probe')
const drop = () => {}

/** To be called once the hooks are in, and before a test can spy on these. Each form reaches the binding at once. */
export function formsOfAccess(): Record<string, () => unknown> {
  const { readFileSync, openSync, readdirSync, statSync, existsSync, readFile, open, readdir, stat } = nodeFs
  const { createReadStream, read, close } = nodeFs
  const promises = { ...nodeFs.promises }
  const openStream = () => {
    const stream = createReadStream(NOWHERE, { fs: { open, read, close } } as object).on('error', drop)
    const construct = stream._construct!
    // Or it would be opened again, in the next tick.
    stream._construct = (done) => done(new Error('only a probe'))
    construct.call(stream, drop)
  }
  return {
    readFileSync: () => readFileSync(NOWHERE, 'utf8'),
    openSync: () => openSync(NOWHERE, 'r'),
    readdirSync: () => readdirSync(NOWHERE),
    statSync: () => statSync(NOWHERE),
    existsSync: () => existsSync(NOWHERE),
    readFile: () => readFile(NOWHERE, drop),
    open: () => open(NOWHERE, drop),
    readdir: () => readdir(NOWHERE, drop),
    stat: () => stat(NOWHERE, drop),
    'promises.readFile': () => promises.readFile(NOWHERE).catch(drop),
    'promises.open': () => promises.open(NOWHERE).catch(drop),
    'promises.readdir': () => promises.readdir(NOWHERE).catch(drop),
    'promises.stat': () => promises.stat(NOWHERE).catch(drop),
    createReadStream: openStream,
  }
}

/** The first form that the hook does not see; '' where it sees them all. */
export function unseenAmong(forms: ReturnType<typeof formsOfAccess>): string {
  const isSeen = (access: () => unknown) => {
    let count = 0
    fileHook.probe = () => void count++
    attempt(access)
    fileHook.probe = undefined
    return count > 0
  }
  return Object.keys(forms).find((name) => !isSeen(forms[name]!)) ?? ''
}
