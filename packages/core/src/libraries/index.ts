import { getOrMake } from '../base/maps.ts'
import type { Field, Globals } from '../base/reflect.ts'
import { axios } from './axios.ts'
import { bson } from './bson.ts'
import { cssTree } from './css-tree.ts'
import { dayjs } from './dayjs.ts'
import { decimal } from './decimal.ts'
import { drizzle } from './drizzle.ts'
import { express, router } from './express.ts'
import { avvio } from './fastify.ts'
import { formData } from './form-data.ts'
import { happyDom } from './happy-dom.ts'
import { ioredis } from './ioredis.ts'
import { jsdom } from './jsdom.ts'
import { knex } from './knex.ts'
import { kysely } from './kysely.ts'
import type { LibraryRules } from './library.ts'
import { lodash } from './lodash.ts'
import { luxon } from './luxon.ts'
import { mongodb } from './mongodb.ts'
import { mongoose } from './mongoose.ts'
import { mysql2 } from './mysql2.ts'
import { ON_STACKS } from './on-stacks.ts'
import { pg, postgresInterval } from './pg.ts'
import { pino } from './pino.ts'
import { redis } from './redis.ts'
import { sequelize } from './sequelize.ts'
import { fakeTimers } from './sinon.ts'
import { superagent } from './superagent.ts'
import { temporal } from './temporal.ts'
import { trpcClient, trpcServer } from './trpc.ts'
import { undici } from './undici.ts'
import { winston } from './winston.ts'
import { zod } from './zod.ts'

const LIBRARIES = [
  ...ON_STACKS,
  avvio,
  axios,
  bson,
  cssTree,
  dayjs,
  decimal,
  drizzle,
  express,
  fakeTimers,
  formData,
  happyDom,
  ioredis,
  jsdom,
  knex,
  kysely,
  lodash,
  luxon,
  mongodb,
  mongoose,
  mysql2,
  pg,
  pino,
  postgresInterval,
  redis,
  router,
  sequelize,
  superagent,
  temporal,
  trpcClient,
  trpcServer,
  undici,
  winston,
  zod,
]

const byPackage = new Map<string, LibraryRules | null>()

export function rulesFor(packageName: string): LibraryRules | undefined {
  const find = () => LIBRARIES.find(({ packages }) => packages.test(packageName)) ?? null
  return getOrMake(byPackage, packageName, find) ?? undefined
}

export const rulesAmong = (packageNames: string[]) => [...new Set(packageNames.flatMap((name) => rulesFor(name) ?? []))]

const WITH_SUMMARIES = LIBRARIES.filter(({ summarize }) => summarize)

/** Every library is asked, whichever package the object's class is from: other packages bundle them. */
export function summaryOf(object: object, globals: Globals): Field[] | undefined {
  for (const { summarize } of WITH_SUMMARIES) {
    const summary = summarize!(object, globals)
    if (summary) return summary
  }
  return undefined
}

const WITH_RESPONSES = LIBRARIES.filter(({ ofRequest }) => ofRequest)

/** For an HTTP client's response, tells which of its fields belong to the request, with its socket and credentials. */
export function requestFieldsOf(object: object): ((field: string) => boolean) | undefined {
  for (const { ofRequest } of WITH_RESPONSES) {
    const isOfRequest = ofRequest!(object as Record<string, unknown>)
    if (isOfRequest) return isOfRequest
  }
  return undefined
}
