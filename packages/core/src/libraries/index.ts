import { getOrMake } from '../base/maps.ts'
import type { Field, Globals } from '../base/reflect.ts'
import { bson } from './bson.ts'
import { drizzle } from './drizzle.ts'
import { express, router } from './express.ts'
import { avvio } from './fastify.ts'
import { formData } from './form-data.ts'
import { happyDom } from './happy-dom.ts'
import { ioredis } from './ioredis.ts'
import { jest, sourceMapSupport } from './jest.ts'
import { jsdom } from './jsdom.ts'
import { knex } from './knex.ts'
import { kysely } from './kysely.ts'
import type { LibraryRules } from './library.ts'
import { lodash } from './lodash.ts'
import { mongodb } from './mongodb.ts'
import { mysql2 } from './mysql2.ts'
import { pg } from './pg.ts'
import { pino } from './pino.ts'
import { redis } from './redis.ts'
import { fakeTimers } from './sinon.ts'
import { trpcClient, trpcServer } from './trpc.ts'
import { undici } from './undici.ts'
import { vitest } from './vitest.ts'
import { winston } from './winston.ts'
import { zod } from './zod.ts'

const LIBRARIES = [
  avvio,
  bson,
  drizzle,
  express,
  fakeTimers,
  formData,
  happyDom,
  ioredis,
  jest,
  jsdom,
  knex,
  kysely,
  lodash,
  mongodb,
  mysql2,
  pg,
  pino,
  redis,
  router,
  sourceMapSupport,
  trpcClient,
  trpcServer,
  undici,
  vitest,
  winston,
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
export function summaryOf(object: object, globals: Globals): Field[] | undefined {
  for (const { summarize } of LIBRARIES) {
    const summary = summarize?.(object, globals)
    if (summary) return summary
  }
  return undefined
}
