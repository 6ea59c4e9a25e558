// Sees each process as it starts, beneath every function of node:child_process, and has Node load our preload first.
import path from 'node:path'
import { bindingOf } from '../../base/binding.ts'
import { OWN_FOLDER } from '../hooks/stack.ts'
import { noticeCalls } from '../hooks/wrap.ts'
import { describeLaunch, type Launch } from './launch.ts'
import { ORDERS_VARIABLE, type Orders } from './protocol.ts'

export const PRELOAD = path.join(OWN_FOLDER, 'child.cjs')

export interface Spawning {
  /** Node's handle for an asynchronous child. */
  handle: object
  /** As it was given. */
  cwd: string | undefined
  describe(): Launch
  /** Has every Node that it starts report. False where that cannot be done. */
  give(orders: Orders): boolean
}

interface Options {
  file: string
  args?: string[]
  cwd?: string
  envPairs?: string[]
}

function toSpawning(handle: object, { file, args = [file], cwd, envPairs }: Options): Spawning {
  const placeOf = (name: string) => envPairs?.findIndex((pair) => pair.toUpperCase().startsWith(`${name}=`)) ?? -1
  const variable = (name: string) => envPairs?.[placeOf(name)]?.slice(name.length + 1)
  const remove = (name: string) => placeOf(name) >= 0 && envPairs!.splice(placeOf(name), 1)
  remove(ORDERS_VARIABLE)
  return {
    handle,
    cwd: cwd || undefined,
    describe: () => describeLaunch(file, args, path.resolve(cwd ?? ''), (name) => variable(name) ?? ''),
    give(orders) {
      const options = variable('NODE_OPTIONS')
      const preload = `--require ${JSON.stringify(PRELOAD)}`
      // Under Plug'n'Play the preload is in a zip file, which only Yarn's own preload can open.
      const isZipped = Boolean(process.versions.pnp)
      if (!envPairs || (isZipped && !options?.includes('.pnp.'))) return false
      remove('NODE_OPTIONS')
      envPairs.push(
        `NODE_OPTIONS=${isZipped ? `${options} ${preload}` : `${preload} ${options ?? ''}`}`,
        `${ORDERS_VARIABLE}=${JSON.stringify({ ...orders, options })}`,
      )
      return true
    },
  }
}

export function hookSpawning(onSpawn: (spawning: Spawning) => void): void {
  for (const holder of [Object(bindingOf('process_wrap')?.Process).prototype, bindingOf('spawn_sync')]) {
    noticeCalls<object>(holder, 'spawn', (handle, [first, args, cwd, envPairs]) => {
      // Later versions give them one by one.
      const options = typeof first === 'string' ? { file: first, args, cwd, envPairs } : first
      onSpawn(toSpawning(handle, options as Options))
    })
  }
}
