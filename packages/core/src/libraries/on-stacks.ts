// The packages that are recognised by their code being on a stack. Each watched child loads this list, and no other.
import { debug } from './debug.ts'
import { jest, sourceMapSupport } from './jest.ts'
import { launchers } from './launchers.ts'
import { logFiles } from './log-files.ts'
import { prisma } from './prisma.ts'
import { vitest } from './vitest.ts'

export const ON_STACKS = [debug, jest, launchers, logFiles, prisma, sourceMapSupport, vitest]
