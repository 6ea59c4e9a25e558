// Notices a call's use of a child that it did not start, such as esbuild's service: anything that it sends to one.
import type { ChildProcess } from 'node:child_process'
import { subscribe } from 'node:diagnostics_channel'
import type { Socket } from 'node:net'
import { symbolValue } from '../../base/reflect.ts'
import { load } from '../../base/system.ts'
import { noticeSocketWrites } from '../hooks/sockets.ts'
import { noticeCalls } from '../hooks/wrap.ts'

/** `handle` is the one that it was started with. A child from before testmemo was imported may have none. */
type OnUse = (handle: object | undefined) => void

const children = new Set<ChildProcess>()
let isFollowing = false

/** A child's input is the only pipe that cannot be read from, beside this process's own output. */
const isChildsInput = (socket: Socket) =>
  Reflect.get(socket, '_readableState')?.readable === false && !Reflect.get(socket, '_isStdio') && !socket.remotePort

export function followChildren(onUse: OnUse): void {
  if (isFollowing) return
  isFollowing = true
  subscribe('child_process', (message) => {
    for (const each of children) if (!Reflect.get(each, '_handle')) children.delete(each)
    children.add((message as { process: ChildProcess }).process)
  })
  noticeSocketWrites((socket) => {
    if (!isChildsInput(socket)) return
    const child = [...children].find(({ stdin }) => stdin === socket)
    const handle = child && Reflect.get(child, '_handle')
    if (!child || handle) onUse(handle)
  })
}

export function hookMessages(onUse: OnUse): void {
  for (const child of children) noticeCalls(child, 'send', () => onUse(Reflect.get(child, '_handle')))
  noticeCalls<object>(load('node:worker_threads').Worker.prototype, 'postMessage', (worker) =>
    onUse(symbolValue(worker, 'kPort') as object | undefined),
  )
}
