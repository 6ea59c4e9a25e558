import type { Engine } from '../call/replay.ts'

export let engine: Engine

export function connect(given: Engine): void {
  engine = given
}
