// What a command line is about to run: Node, which can be watched, or something else, or both.
import fs from 'node:fs'
import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { parseShell } from './shell.ts'

export interface Launch {
  /** The first program that is not Node, or else the first of all. */
  command: string
  /** Its arguments, each with the folder that it would be a path from. */
  words: [word: string, cwd: string][]
  /** Where the programs that are not Node work. */
  folders: string[]
  cwd: string
  written: string[]
  startsNode: boolean
}

const { openSync, readSync, closeSync } = fs
const SHELL = /^(ba|da|z|a)?sh$/
/** Built into shells, and reading nothing. */
const HARMLESS = /^(echo|printf|true|false|exit|:)$/
/** With these, the preload could not load, or Node would start a shell by itself. */
const UNWATCHABLE = /(^|\s)--((experimental-)?permission|run)\b/

function startOf(file: string): string | undefined {
  return attempt(() => {
    const [fd, bytes] = [openSync(file, 'r'), Buffer.allocUnsafe(8192)]
    try {
      return bytes.toString('latin1', 0, readSync(fd, bytes))
    } finally {
      closeSync(fd)
    }
  })
}

function isNode(program: string, cwd: string, searched: string): boolean {
  if (program === process.execPath || /^node(js)?(\.exe)?$/i.test(path.basename(program))) return true
  for (const folder of /[/\\]/.test(program) ? [''] : searched.split(path.delimiter)) {
    const text = startOf(path.resolve(cwd, folder, program))
    // The second is the script that pnpm or Yarn writes for a package's command.
    if (text !== undefined) return /^#!.*\bnode\b|^#!\/bin\/sh\n(basedir=[^]*\bexec node |exec "[^"]*node" )/.test(text)
  }
  return false
}

/** An option may have its file after an equals sign, and code may name one in quotes. */
const piecesOf = (word: string) => [
  word,
  ...(word.match(/"[^"]*"|'[^']*'|[^\s"'=;&|<>()]+/g) ?? []).map((each) => each.replace(/^["']|["']$/g, '')),
]

/** `args` begin with the program's name. */
export function describeLaunch(file: string, args: string[], cwd: string, variable: (name: string) => string): Launch {
  const launch: Launch = { command: '', words: [], folders: [], cwd, written: [], startsNode: false }
  const line = SHELL.test(path.basename(file)) && /^-[eu]*c$/.test(args[1] ?? '') ? args[2] : undefined
  const script = line === undefined ? undefined : parseShell(line)
  const mayWatch = !script?.assigned.includes('NODE_OPTIONS') && !UNWATCHABLE.test(variable('NODE_OPTIONS'))
  const addOther = (program: string, folder: string) => {
    launch.command ||= path.basename(program)
    launch.folders.push(folder)
  }
  let at = cwd
  for (const [program = '', ...rest] of script?.commands ?? [[file, ...args.slice(1)]]) {
    if (script && program === 'cd' && rest.length === 1 && !/[$~]/.test(rest[0]!)) at = path.resolve(at, rest[0]!)
    else if (script && HARMLESS.test(program)) continue
    else if (mayWatch && isNode(program, at, variable('PATH')) && !UNWATCHABLE.test(rest.join(' '))) {
      launch.startsNode = true
    } else addOther(program, at)
    launch.words.push(...[program, ...rest].flatMap(piecesOf).map((word): [string, string] => [word, at]))
  }
  if (script?.isOpen) addOther(file, cwd)
  launch.command ||= path.basename(script?.commands[0]?.[0] ?? file)
  launch.words.push(...(script ? args.slice(2) : []).flatMap(piecesOf).map((word): [string, string] => [word, cwd]))
  launch.written = script?.written.map((each) => path.resolve(at, each)) ?? []
  return launch
}
