import { getOrMake } from '../base/maps.ts'
import type { Field } from '../base/reflect.ts'
import { drizzle } from './drizzle.ts'
import { express, router } from './express.ts'
import { happyDom } from './happy-dom.ts'
import { ioredis } from './ioredis.ts'
import { jest } from './jest.ts'
import { jsdom } from './jsdom.ts'
import { knex } from './knex.ts'
import { kysely } from './kysely.ts'
import type { LibraryRules } from './library.ts'
import { pg } from './pg.ts'
import { fakeTimers } from './sinon.ts'
import { trpcClient, trpcServer } from './trpc.ts'
import { vitest } from './vitest.ts'
import { zod } from './zod.ts'

const LIBRARIES = [
  drizzle,
  express,
  router,
  happyDom,
  ioredis,
  jest,
  jsdom,
  knex,
  kysely,
  pg,
  fakeTimers,
  trpcClient,
  trpcServer,
  vitest,
  zod,
]

const byPackage = new Map<string, LibraryRules | null>()

export function rulesFor(packageName: string): LibraryRules | undefined {
  return (
    getOrMake(byPackage, packageName, () => LIBRARIES.find(({ packages }) => packages.test(packageName)) ?? null) ??
    undefined
  )
}

export const rulesAmong = (packageNames: string[]) => new Set(packageNames.flatMap((name) => rulesFor(name) ?? []))

/** Every library is asked, whichever package the object's class is from: other packages bundle them. */
export function summaryOf(object: object): Field[] | undefined {
  for (const { summarize } of LIBRARIES) {
    const summary = summarize?.(object)
    if (summary) return summary
  }
  return undefined
}
