// Sees every use of node:fs, sync or not, and through references taken at any time, at the binding beneath it.
import nodeFs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { attempt } from '../base/attempt.ts'
import type { Globals } from '../base/reflect.ts'
import { binding } from '../libraries/mock-fs.ts'
import { type Listener, listeners } from './current.ts'
import { noteEarlierRead, noteUnnamedRead } from './earlier.ts'
import { noticeCalls, noticeConstruction } from './wrap.ts'

type Access = Parameters<Listener['read']>[0] | 'write' | 'either'

const { O_WRONLY, O_RDWR, O_TRUNC } = nodeFs.constants

function byFlags(flags: unknown): Access {
  if (typeof flags !== 'number' || !(flags & (O_WRONLY | O_RDWR))) return 'file'
  return flags & (O_WRONLY | O_TRUNC) ? 'write' : 'either'
}

/** What each function does with its first arguments. The binding is not a public API, and no version has them all. */
const BINDING: Record<string, (Access | undefined | typeof byFlags)[]> = {
  open: [byFlags],
  openFileHandle: [byFlags],
  readFileUtf8: [byFlags],
  readdir: ['folder'],
  readdirRecursive: ['tree'],
  stat: ['stat'],
  lstat: ['stat'],
  readlink: ['stat'],
  access: ['path'],
  existsSync: ['path'],
  realpath: ['path'],
  copyFile: ['file', 'write'],
  cpSyncCheckPaths: ['tree', 'write'],
  link: ['file', 'write'],
  symlink: [undefined, 'write'],
  rename: ['write', 'write'],
  ...Object.fromEntries(['writeFileUtf8', 'mkdir', 'rmdir', 'rmSync', 'unlink'].map((name) => [name, ['write']])),
}

/** From Node 26 on, some asynchronous functions do all of their work in one such object. */
const JOBS: typeof BINDING = { ReadFileJob: [byFlags], WriteFileJob: ['write'], CpDirJob: ['tree', 'write'] }

const EARLIER: Partial<Record<Access, 'file' | 'folder'>> = { either: 'file', tree: 'folder' }

let isProbing = false
let hasSeenProbe = false
let isSynced = false
const { readFileSync } = nodeFs

const isUrl = (given: unknown): given is URL => typeof given === 'object' && given !== null && 'href' in given

function toFile(given: unknown): string | undefined {
  if (typeof given === 'number' || given === undefined || given === null) return undefined
  const text = isUrl(given) ? fileURLToPath(String(given.href)) : String(given)
  // Windows' long paths have a prefix by now.
  return path.resolve(text.replace(/^\\\\\?\\(UNC)?/, (_, isShare) => (isShare ? '\\' : '')))
}

function report(access: Access, given: unknown): void {
  hasSeenProbe ||= isProbing
  const all = listeners()
  if (all.length === 0 && access === 'write') return
  const file = toFile(given)
  if (!file || isProbing) return
  if (all.length === 0) return noteEarlierRead(EARLIER[access] ?? (access as 'file'), file)
  for (const listener of all) {
    if (!path.isAbsolute(String(given)) && !isUrl(given)) listener.used('working folder')
    if (access === 'write') listener.wrote(file)
    else if (access === 'either') listener.opened(file)
    else listener.read(access, file)
  }
}

/** A library finds its files from there too. */
export function hookWorkingFolder(globals: Globals): void {
  for (const holder of new Set([process, globals.process])) {
    noticeCalls(holder, 'cwd', () => {
      for (const listener of listeners()) listener.used('working folder')
    })
  }
}

function reportAll(accesses: (typeof BINDING)[string], args: unknown[]): void {
  for (const [i, access] of accesses.entries()) {
    if (access) report(typeof access === 'function' ? access(args[1]) : access, args[i])
  }
}

/** Whether the job that runs next is for a file that has been reported. */
let isJobKnown = false

/** The callback forms took their classes from the binding before we could, and a job does not say which file it is for. */
function hookJobs(): void {
  const { prototype } = Object(Reflect.get(Object(binding), 'ReadFileJob'))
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
    if (listeners().length === 0) noteUnnamedRead()
    for (const listener of listeners()) {
      listener.doubt('it read a file through an fs.readFile that was taken before testmemo was imported')
    }
  })
}

export function hookFileSystem(): void {
  for (const [name, accesses] of Object.entries(BINDING)) {
    noticeCalls(binding, name, (_, args) => reportAll(accesses, args))
  }
  hookJobs()
  // The name of a temporary folder is known only afterwards, by how it starts.
  noticeCalls(binding, 'mkdtemp', (_, [prefix]) => report('write', `${String(prefix).replace(/XXXXXX$/, '')}*`))
  // These two have bindings of their own, which Node does not hand out.
  for (const name of ['read', 'readSync', 'entries', Symbol.asyncIterator]) {
    noticeCalls<nodeFs.Dir>(nodeFs.Dir.prototype, name, (dir) => report('folder', dir.path))
  }
  for (const holder of [nodeFs, nodeFs.promises]) {
    for (const name of ['opendir', 'opendirSync']) {
      noticeCalls(holder, name, (_, [dir, options]) => report(Object(options).recursive ? 'tree' : 'folder', dir))
    }
  }
  noticeCalls(nodeFs, 'openAsBlob', (_, [file]) => report('file', file))
  if (!isSynced) syncBuiltinESMExports()
  isSynced = true
}

/** Whether the hooks see a read on this Node. */
export function seesReads(): boolean {
  isProbing = true
  attempt(() => hasSeenProbe || readFileSync(path.join(process.execPath, 'probe')))
  isProbing = false
  return hasSeenProbe
}
