import { loadOutside } from '@testmemo/core/api/load-engine.ts'

loadOutside<typeof import('./worker.ts')>('./scan-vitest-worker.cjs').followVitest(globalThis)
