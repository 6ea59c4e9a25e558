// Proves that the hook sees each form of access on the Node in use, by trying each on a path that cannot exist.
import nodeFs from 'node:fs'
import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { fileHook, PROBES } from './hook.ts'

/** `done` is for those that end later. */
type Form = (file: string, done: () => void) => unknown

/** To be called once the hooks are in, and before a test can spy on these. */
export function formsOfAccess(): Record<string, Form> {
  const { readFileSync, openSync, readdirSync, statSync, existsSync, readFile, open, readdir, stat } = nodeFs
  const { createReadStream, read, close } = nodeFs
  const promises = { ...nodeFs.promises }
  const openStream: Form = (file, done) => {
    const stream = createReadStream(file, { fs: { open, read, close } } as object).on('error', () => {})
    const construct = stream._construct!
    // It would be opened only in the next tick.
    stream._construct = (fail) => fail(new Error('only a probe'))
    construct.call(stream, done)
  }
  return {
    readFileSync: (file) => readFileSync(file, 'utf8'),
    openSync: (file) => openSync(file, 'r'),
    readdirSync: (file) => readdirSync(file),
    statSync: (file) => statSync(file),
    existsSync,
    readFile,
    open,
    readdir,
    stat,
    'promises.readFile': (file, done) => promises.readFile(file).then(done, done),
    'promises.open': (file, done) => promises.open(file).then(done, done),
    'promises.readdir': (file, done) => promises.readdir(file).then(done, done),
    'promises.stat': (file, done) => promises.stat(file).then(done, done),
    createReadStream: openStream,
  }
}

/**
 * Gives what tells the first form that the hook does not see. Node reaches its binding at once. Yarn's layer over it
 * waits a tick, so there a form has until its probe has ended, which is before any later access can.
 */
export function prove(forms: ReturnType<typeof formsOfAccess>): () => string | undefined {
  const [seen, waiting] = [new Set<string>(), new Set<string>()]
  fileHook.onProbe = (file) => void seen.add(path.basename(file))
  for (const [name, access] of Object.entries(forms)) {
    if (process.versions.pnp && !name.endsWith('Sync')) waiting.add(name)
    attempt(() => access(path.join(PROBES, name), () => waiting.delete(name)))
  }
  return () => Object.keys(forms).find((name) => !seen.has(name) && !waiting.has(name))
}
