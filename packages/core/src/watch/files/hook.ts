// Sees every use of node:fs, sync or not, and through references taken at any time, at the binding beneath it.
import nodeFs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { binding } from '../../base/fs-binding.ts'
import { listeners, type ReadKind } from '../hooks/listeners.ts'
import { noticeCalls, noticeConstruction } from '../hooks/wrap.ts'

export type Access = ReadKind | 'write' | 'either' | 'move'

const { O_WRONLY, O_RDWR, O_TRUNC, X_OK } = nodeFs.constants

function byFlags(flags: unknown): Access {
  if (typeof flags !== 'number' || !(flags & (O_WRONLY | O_RDWR))) return 'file'
  return flags & (O_WRONLY | O_TRUNC) ? 'write' : 'either'
}

const byMode = (mode: unknown): Access => (Number(mode) & X_OK ? 'mode' : 'path')

/** What each function does with its first arguments. The binding is not a public API, and no version has them all. */
const BINDING: Record<string, (Access | undefined | typeof byFlags)[]> = {
  open: [byFlags],
  openFileHandle: [byFlags],
  readFileUtf8: [byFlags],
  read: ['file'],
  readBuffers: ['file'],
  fstat: ['stat'],
  readdir: ['folder'],
  readdirRecursive: ['tree'],
  stat: ['stat'],
  lstat: ['stat'],
  readlink: ['link'],
  realpath: ['link'],
  access: [byMode],
  existsSync: ['path'],
  copyFile: ['file', 'write'],
  cpSyncCheckPaths: ['tree', 'write'],
  link: ['file', 'write'],
  symlink: [undefined, 'write'],
  rename: ['move', 'write'],
  ...Object.fromEntries(['writeFileUtf8', 'mkdir', 'rmdir', 'rmSync', 'unlink'].map((name) => [name, ['write']])),
}

/** From Node 26 on, some asynchronous functions do all of their work in one such object. */
const JOBS: typeof BINDING = { ReadFileJob: [byFlags], WriteFileJob: ['write'], CpDirJob: ['tree', 'write'] }

/** Below a file, where nothing can be. */
export const PROBES = path.join(process.execPath, 'probe')

export const fileHook = {
  /** Told of what is done outside every watched call. With no file, that could not be named. */
  outside: (_access: Access, _file?: string): void => {},
  onWrite: (_file: string): void => {},
  onProbe: (_file: string): void => {},
  /** The file of a descriptor that was opened before the running calls began. */
  openedEarlier: (_fd: number): string | undefined => undefined,
}

const isUrl = (given: unknown): given is URL => typeof given === 'object' && given !== null && 'href' in given

/** Most paths are, and resolving one costs more than the rest of the hook. */
const isResolved = (file: string) => path.sep === '/' && file[0] === '/' && !/\/\.{0,2}(\/|$)/.test(file)

function toFile(given: unknown): string | undefined {
  if (typeof given === 'number') return fileHook.openedEarlier(given)
  if (given === undefined || given === null) return undefined
  if (typeof given === 'string' && isResolved(given)) return given
  const text = isUrl(given) ? fileURLToPath(String(given.href)) : String(given)
  // Windows' long paths have a prefix by now.
  return path.resolve(text.replace(/^\\\\\?\\(UNC)?/, (_, isShare) => (isShare ? '\\' : '')))
}

export function report(access: Access, given: unknown): void {
  const all = listeners()
  const file = all.length > 0 || typeof given !== 'number' ? toFile(given) : undefined
  if (!file) return
  if (file.startsWith(PROBES)) return fileHook.onProbe(file)
  if (access === 'write' || access === 'either') fileHook.onWrite(file)
  if (all.length === 0) return fileHook.outside(access, file)
  const isRelative = file !== given && typeof given !== 'number' && !isUrl(given) && !path.isAbsolute(String(given))
  for (const listener of all) {
    if (isRelative) listener.used('working folder')
    if (access === 'either') listener.opened(file)
    else if (access === 'write' || access === 'move') listener.wrote(file, access === 'move')
    else listener.read(access, file)
  }
}

function reportAll(accesses: (typeof BINDING)[string], args: unknown[]): void {
  for (let i = 0; i < accesses.length; i++) {
    const access = accesses[i]
    if (access) report(typeof access === 'function' ? access(args[1]) : access, args[i])
  }
}

/** Whether the job that runs next is for a file that has been reported. */
let isJobKnown = false

/** The callback forms took their classes from the binding before we could, and a job does not say which file it is for. */
function hookJobs(): void {
  const { prototype } = Object(binding?.ReadFileJob)
  if (!prototype) return
  for (const [name, accesses] of Object.entries(JOBS)) {
    noticeConstruction(binding!, name, (args) => reportAll(accesses, args))
  }
  noticeCalls(nodeFs, 'writeFile', (_, [file]) => report('write', file))
  noticeCalls(nodeFs, 'readFile', (_, [file]) => {
    report('file', file)
    isJobKnown = typeof file !== 'number'
  })
  noticeCalls<object>(prototype, 'run', (job) => {
    const isUnnamed = 'context' in job && !isJobKnown
    isJobKnown = false
    if (!isUnnamed) return
    if (listeners().length === 0) fileHook.outside('file')
    for (const listener of listeners()) {
      listener.doubt('it read a file through an fs.readFile that was taken before testmemo was imported')
    }
  })
}

let isSynced = false

export function hookFileSystem(): void {
  for (const [name, accesses] of Object.entries(BINDING)) {
    noticeCalls(binding, name, (_, args) => reportAll(accesses, args))
  }
  hookJobs()
  // The name of a temporary folder or file is known only afterwards, by how it starts.
  for (const name of ['mkdtemp', 'mkstemp']) {
    noticeCalls(binding, name, (_, [prefix]) => report('write', `${String(prefix).replace(/XXXXXX$/, '')}*`))
  }
  // The rest have bindings of their own, which Node does not hand out.
  for (const name of ['read', 'readSync', 'entries', Symbol.asyncIterator]) {
    noticeCalls<nodeFs.Dir>(nodeFs.Dir.prototype, name, (dir) => report('folder', dir.path))
  }
  for (const holder of [nodeFs, nodeFs.promises]) {
    for (const name of ['opendir', 'opendirSync']) {
      // Node defines some at their first use.
      if (!Reflect.get(holder, name)) continue
      noticeCalls(holder, name, (_, [dir, options]) => report(Object(options).recursive ? 'tree' : 'folder', dir))
    }
  }
  for (const name of ['openAsBlob', 'openAsBlobSync']) noticeCalls(nodeFs, name, (_, [file]) => report('file', file))
  noticeCalls(process, 'loadEnvFile', (_, [file = '.env']) => report('file', file))
  if (!isSynced) syncBuiltinESMExports()
  isSynced = true
}
