import fs from 'node:fs'
import path from 'node:path'
import { cleanEnv, start } from './process.ts'
import { REPO } from './runners.ts'
import { freePort } from './servers.ts'

const SCHEMA = `generator client {
  provider = "prisma-client"
  output = "./generated"
}
datasource db {
  provider = "postgresql"
}
model answers {
  q String @id
  said String
}`

/** Writes a client for the table `answers` to `generated/`. */
export async function generatePrisma(dir) {
  fs.writeFileSync(path.join(dir, 'schema.prisma'), SCHEMA)
  // Generating needs no engine, but would download one that is not named.
  fs.writeFileSync(path.join(dir, 'engine'), '', { mode: 0o755 })
  const env = cleanEnv({
    PRISMA_SCHEMA_ENGINE_BINARY: path.join(dir, 'engine'),
    PRISMA_ENGINES_MIRROR: `http://127.0.0.1:${await freePort()}`,
    CHECKPOINT_DISABLE: '1',
  })
  const cli = path.join(REPO, 'test/node_modules/prisma/build/index.js')
  const { code, output } = await start(process.execPath, [cli, 'generate'], { cwd: dir, env }).done
  if (code !== 0) throw new Error(output)
}
