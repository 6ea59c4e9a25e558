// The child processes that a test file waits for.
import type { ChildProcess } from 'node:child_process'
import { subscribe } from 'node:diagnostics_channel'
import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { bindingOf } from '../../base/binding.ts'
import { stopwatch } from '../../base/system.ts'
import { wrap } from '../../watch/hooks/wrap.ts'
import { describeLaunch } from '../../watch/processes/launch.ts'
import { current } from './log.ts'

/** The program, and for Node its script. Any other argument may be a secret. */
function commandOf(file: string, args: string[]): string {
  const { command, words } = describeLaunch(file, args, process.cwd(), (name) => process.env[name] ?? '')
  const script = /^node(\.exe)?$/.test(command) && words.find(([word]) => /^[\w./\\-]+\.[cm]?[jt]s$/.test(word))
  return script ? `node ${path.basename(script[0])}` : command
}

/** Gives what to call if it ends well. One that outlasts its test or hook is a server. */
function begin(): (file: string, args: string[]) => void {
  const { log } = current
  const span = log?.begin()
  return (file, args) => {
    if (!span?.trail.outermost || span.phase !== log!.phase) return
    attempt(() => log!.children.push({ ...span, to: stopwatch(), command: commandOf(file, args) }))
  }
}

export function hookProcesses(): void {
  subscribe('child_process', (message) => {
    const [child, ended] = [(message as { process: ChildProcess }).process, begin()]
    child.once('exit', (code) => code === 0 && !child.killed && ended(child.spawnfile, child.spawnargs))
  })
  wrap(bindingOf('spawn_sync'), 'spawn', (spawn) => ({
    method(...given) {
      const ended = begin()
      const result: { status: number | null } = Reflect.apply(spawn, this, given)
      const { file, args } = Object(given[0])
      if (result.status === 0) ended(file, args)
      return result
    },
  }))
}
