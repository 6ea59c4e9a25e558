import { parseArgs } from 'node:util'
import { readJson } from '../base/disk.ts'
import { messageOf, TestmemoError } from '../base/errors.ts'
import { load } from '../base/system.ts'
import { printable, suggest } from '../base/text.ts'
import { isMemoFlag } from '../run/flags.ts'
import { openFolders } from '../run/storage.ts'
import { type Command, type Given, usageError } from './command.ts'
import { findProjects } from './find-projects.ts'
import { commandHelp, generalHelp, SCAN_HELP } from './help.ts'
import { dir, ls, stats, why } from './inspect-commands.ts'
import { merge } from './merge-command.ts'
import { check, clear, prune } from './repair-commands.ts'
import { report } from './report-command.ts'
import { runRunner } from './run-runner.ts'
import { show } from './show-command.ts'

const COMMANDS: Record<string, Command> = { ls, show, why, stats, report, clear, prune, check, merge, dir }
const COMMON: Command['options'] = {
  dir: { value: 'path', help: "Use this cache folder, and don't load the runner's config" },
  config: { value: 'file', help: 'The Vitest or Jest config to read the settings from' },
  json: { help: 'Print JSON' },
  help: { help: 'Show this help' },
}

function parse(name: string, command: Command, argv: string[]): Given {
  const known = { ...command.options, ...COMMON }
  const types = Object.entries(known).map(([option, { value }]) => [
    option,
    { type: value ? 'string' : 'boolean', ...(option === 'help' && { short: 'h' }) },
  ])
  const { tokens, values, positionals } = parseArgs({
    args: argv,
    options: Object.fromEntries(types),
    strict: false,
    tokens: true,
  })
  for (const token of tokens.filter((each) => each.kind === 'option')) {
    const option = Object.hasOwn(known, token.name) ? known[token.name] : undefined
    if (!option) {
      const choices = Object.keys(known).map((each) => `--${each}`)
      throw usageError(`${name} has no option ${printable(token.rawName)}.`, name, suggest(token.rawName, choices))
    }
    const isMissing = !token.value?.trim() || (!token.inlineValue && token.value.startsWith('--'))
    if (option.value && isMissing) throw usageError(`${token.rawName} needs a ${option.value}.`, name)
    if (!option.value && token.value !== undefined) throw usageError(`${token.rawName} takes no value.`, name)
  }
  if (positionals.length > 0 && !command.operands) {
    throw usageError(`${name} does not take "${printable(positionals[0]!)}".`, name)
  }
  return { options: values as Given['options'], operands: positionals }
}

async function main([name = '--help', ...argv]: string[]): Promise<number> {
  if (name === 'vitest' || name === 'jest') return runRunner(name, argv)
  if (name === 'scan') {
    if (['--help', '-h'].includes(argv[0]!)) return say(SCAN_HELP)
    return (load('./scan.cjs') as typeof import('./scan-command.ts')).scan(argv)
  }
  if (name === '--version' || name === '-v') {
    return say(readJson<{ version: string }>(load.resolve('../package.json'))!.version)
  }
  if (['--help', '-h', 'help'].includes(name)) {
    return argv[0] ? main([argv[0], '--help']) : say(generalHelp(COMMANDS, COMMON))
  }
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined
  if (!command) {
    const hint = isMemoFlag(name)
      ? `Name the runner first: testmemo vitest run ${printable(name)}. `
      : suggest(name, [...Object.keys(COMMANDS), 'scan', 'vitest', 'jest'])
    throw usageError(`Unknown command "${printable(name)}".`, '', hint)
  }
  const given = parse(name, command, argv)
  if (given.options.help) return say(commandHelp(name, command, COMMON))
  command.check?.(given)
  const folders = openFolders(await findProjects(given.options))
  const { json, text, exitCode = 0 } = await command.run(folders, given)
  say(given.options.json ? (typeof json === 'string' ? json : JSON.stringify(json, null, 2)) : text())
  return exitCode
}

function say(text: string): number {
  process.stdout.write(`${text}\n`)
  return 0
}

// `testmemo ls | head` closes the pipe early.
process.stdout.on('error', () => process.exit())

main(process.argv.slice(2))
  .catch((error) => {
    const isOurs = error instanceof TestmemoError || String(error?.code).startsWith('TESTMEMO_')
    process.stderr.write(`${isOurs ? error.message : `testmemo: ${printable(messageOf(error))}`}\n`)
    return isOurs ? 2 : 1
  })
  // A runner's config may leave handles open.
  .then((code) => process.stdout.write('', () => process.exit(process.exitCode || code)))
