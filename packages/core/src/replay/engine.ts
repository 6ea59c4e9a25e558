import type { Engine } from '../call/bridges/replay.ts'

export let engine: Engine

export function connect(given: Engine): void {
  engine = given
}
