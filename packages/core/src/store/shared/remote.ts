import type { Worker } from 'node:worker_threads'
import { randomId } from '../../base/digest.ts'
import { messageOf } from '../../base/errors.ts'
import { asOwnAccess } from '../../base/own-access.ts'
import { load } from '../../base/system.ts'
import type { Lock, Store } from '../store.ts'
import { resolveDriver, scrub, toNamespace } from './address.ts'
import type { Backend, Connection } from './backend.ts'
import { Refused } from './link.ts'
import type { Reply, Request } from './thread.ts'

export interface RemoteSettings {
  url: string
  namespace: string
  root: string
  readOnly: boolean
}

/** A store on a server, reached through its own thread. A failure ends the thread, and the next use starts another. */
export class RemoteStore implements Store {
  readonly #connection: Connection
  readonly #waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>()
  #thread: Worker | undefined
  #nextId = 0

  constructor({ url, namespace, root, readOnly }: RemoteSettings) {
    this.#connection = { url, namespace: toNamespace(namespace), readOnly, driver: resolveDriver(url, root) }
  }

  get(key: string, limit?: number): Promise<Uint8Array | undefined> {
    return this.#ask('get', [key, limit], limit ?? 2 ** 24)
  }

  put(key: string, bytes: Uint8Array): Promise<void> {
    return this.#ask('put', [key, new Uint8Array(bytes)], bytes.length)
  }

  delete(key: string): Promise<void> {
    return this.#ask('delete', [key])
  }

  list(suffix = ''): Promise<string[]> {
    return this.#ask('list', [suffix], 2 ** 26)
  }

  related(suffix: string): Promise<string[]> {
    return this.#ask('related', [suffix], 2 ** 18)
  }

  touch(key: string): Promise<void> {
    return this.#ask('touch', [key])
  }

  async idle(): Promise<Map<string, number>> {
    return new Map(await this.#ask<[string, number][]>('idle', [], 2 ** 26))
  }

  clear(): Promise<void> {
    return this.#ask('clear', [], 2 ** 26)
  }

  async lock(key: string, { steal = false } = {}): Promise<Lock | undefined> {
    const token = randomId()
    if (!(await this.#ask('acquire', [key, token, steal]))) return undefined
    return {
      commit: (bytes) => this.#ask('commit', [key, token, new Uint8Array(bytes)], bytes.length),
      release: () => this.#ask('release', [key, token]),
    }
  }

  countHit(key: string, id: string): Promise<number> {
    return this.#ask('countHit', [key, id])
  }

  async close(): Promise<void> {
    await this.#stop(this.#thread, new Error('the store was closed'))
  }

  #ask<T>(method: keyof Backend, args: unknown[], size = 0): Promise<T> {
    return new Promise((resolve, reject) => {
      const thread = (this.#thread ??= asOwnAccess(() => this.#start()))
      const request: Request = { id: this.#nextId++, method, args, size }
      this.#waiting.set(request.id, { resolve, reject })
      // The thread keeps the process alive only while an answer is due.
      thread.ref()
      asOwnAccess(() => thread.postMessage(request))
    })
  }

  #start(): Worker {
    const threads: typeof import('node:worker_threads') = load('node:worker_threads')
    const thread = new threads.Worker(load.resolve('./store-thread.cjs'), {
      workerData: this.#connection,
      execArgv: [],
    })
    thread.on('message', (reply: Reply) => {
      if ('failure' in reply) return this.#stop(thread, new Error(reply.failure))
      const waiting = this.#waiting.get(reply.id)
      if ('refused' in reply) waiting?.reject(new Refused(reply.refused))
      else waiting?.resolve(reply.result)
      this.#waiting.delete(reply.id)
      if (this.#waiting.size === 0) thread.unref()
    })
    thread.on('error', (error) => this.#stop(thread, new Error(scrub(messageOf(error), this.#connection.url))))
    thread.on('exit', () => this.#stop(thread, new Error('its thread ended')))
    return thread
  }

  #stop(thread: Worker | undefined, failure: Error): Promise<number> | undefined {
    if (thread !== this.#thread) return undefined
    this.#thread = undefined
    for (const { reject } of this.#waiting.values()) reject(failure)
    this.#waiting.clear()
    return thread?.terminate()
  }
}
