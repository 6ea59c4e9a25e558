import { printable } from './text.ts'

export type ErrorCode =
  | 'TESTMEMO_NOT_A_FUNCTION'
  | 'TESTMEMO_UNKNOWN_OPTION'
  | 'TESTMEMO_INVALID_OPTION'
  | 'TESTMEMO_UNKNOWN_FLAG'
  | 'TESTMEMO_CONFLICTING_FLAGS'
  | 'TESTMEMO_ASYNC_FUNCTION'
  | 'TESTMEMO_UNSUPPORTED_VALUE'
  | 'TESTMEMO_UNREADABLE_INPUT'
  | 'TESTMEMO_TOO_DEEP'
  | 'TESTMEMO_TOO_LARGE'
  | 'TESTMEMO_CYCLE'
  | 'TESTMEMO_FROZEN_MISS'
  | 'TESTMEMO_CONVERSATION'
  | 'TESTMEMO_DRIFT'
  | 'TESTMEMO_DATABASE'
  | 'TESTMEMO_MISSING_DRIVER'
  | 'TESTMEMO_UNSUPPORTED_RUNTIME'
  | 'TESTMEMO_USAGE'

export class TestmemoError extends Error {
  override name = 'TestmemoError'
  readonly code: ErrorCode

  constructor(code: ErrorCode, problem: string, remedy: string, options?: ErrorOptions) {
    super(`${code}  ${problem}\n${remedy}`, options)
    this.code = code
  }
}

/** An input or a result that cannot be cached. With `onRefusal: 'run'`, only `why` is told. */
export class Refusal extends TestmemoError {
  readonly why: string

  constructor(code: ErrorCode, what: string, why: string, fix: string) {
    const run = "With { onRefusal: 'run' }, the call runs without the cache instead."
    super(code, printable(`${what}: ${why}.`), printable(fix ? `${fix} ${run}` : run))
    this.why = why
  }
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

export function messageOf(error: unknown): string {
  const { message, code } = Object(error) as Partial<NodeJS.ErrnoException>
  return String(message || code || (typeof error === 'object' ? 'no reason given' : error))
}

export const browserModeError = () =>
  new TestmemoError(
    'TESTMEMO_UNSUPPORTED_RUNTIME',
    "testmemo is not supported in Vitest's browser mode: it needs Node's inspector and file system.",
    'Call cached() in a Node project or in globalSetup, and pass the result on with provide().',
  )
