import { TestmemoError } from '../base/errors.ts'
import type { Folder } from '../run/storage.ts'

export interface Given {
  /** Text for an option with a value, else true. */
  options: Record<string, string | undefined>
  operands: string[]
}

export interface Result {
  /** Data, or text that is JSON already. */
  json: unknown
  text(): string
  exitCode?: number
}

export interface Command {
  summary: string
  operands?: string
  options: Record<string, { value?: string; help: string }>
  /** Refuses bad usage before the runner's config is loaded, which can take seconds. */
  check?(given: Given): void
  /** A project has one folder, unless the projects of its config set several. */
  run(folders: Folder[], given: Given): Result | Promise<Result>
}

export function usageError(problem: string, command: string, hint = ''): TestmemoError {
  return new TestmemoError('TESTMEMO_USAGE', problem, `${hint}See testmemo ${command ? `${command} ` : ''}--help.`)
}
