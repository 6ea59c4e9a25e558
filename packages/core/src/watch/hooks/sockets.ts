// Shows what is written to any socket or pipe, before TLS has encrypted it.
import net from 'node:net'
import { noticeCalls } from './wrap.ts'

type Notice = (socket: net.Socket, chunks: (Buffer | string)[]) => void

const notices = new Set<Notice>()

export function noticeSocketWrites(notice: Notice): void {
  notices.add(notice)
  noticeCalls<net.Socket>(net.Socket.prototype, '_write', (socket, [chunk]) => {
    for (const each of notices) each(socket, [chunk as Buffer])
  })
  noticeCalls<net.Socket>(net.Socket.prototype, '_writev', (socket, [pieces]) => {
    const chunks = (pieces as { chunk: Buffer }[]).map(({ chunk }) => chunk)
    for (const each of notices) each(socket, chunks)
  })
}
