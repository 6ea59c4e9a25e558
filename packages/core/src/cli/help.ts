import type { Command } from './command.ts'
import { table } from './terminal.ts'

const FLAGS = [
  ['--clear-memo', 'Empty the local cache before the run'],
  ['--no-memo', 'Bypass the cache'],
  ['--refresh-memo[=text]', 'Recompute each entry (whose function or tag matches) once'],
  ['--frozen-memo', 'Never run a function: a miss fails its test'],
  ['--verify-memo', 'Run each call once, and fail the run if its entry differs'],
  ['--prune-memo', 'After a whole, passing run, delete the entries it did not use'],
  ['--explain-memo', 'Print every hit and miss, and the cause of each miss'],
]

const section = (title: string, rows: string[][]) => `${title}\n${table([], rows).replace(/^/gm, '  ')}`
const optionRows = (options: Command['options']) =>
  Object.entries(options).map(([name, { value, help }]) => [`--${name}${value ? ` <${value}>` : ''}`, help])

export const SCAN_HELP = [
  'Usage: testmemo scan vitest run [arguments]\n       testmemo scan jest [arguments]',
  'Run a suite once, and list what is worth caching. It needs no plugin, and its exit code is that of the tests.',
  section('Options:', [['--json', "Print JSON, and send the runner's output to standard error"]]),
].join('\n\n')

export function generalHelp(commands: Record<string, Command>, common: Command['options']): string {
  return [
    'Usage: testmemo vitest|jest [arguments] [flags]\n       testmemo scan vitest|jest [arguments]\n       testmemo <command> [options]',
    section('Flags:', FLAGS),
    section(
      'Commands:',
      Object.entries(commands).map(([name, { operands = '', summary }]) => [`${name} ${operands}`, summary]),
    ),
    section('Options:', [...optionRows(common), ['--version', 'Show the version']]),
    'Exit codes: 0 done, 1 a problem was found or the work failed, 2 bad usage.',
  ].join('\n\n')
}

export function commandHelp(name: string, { operands, summary, options }: Command, common: Command['options']): string {
  return [
    `Usage: testmemo ${name} ${operands ? `${operands} ` : ''}[options]`,
    `${summary}.`,
    section('Options:', optionRows({ ...options, ...common })),
  ].join('\n\n')
}
