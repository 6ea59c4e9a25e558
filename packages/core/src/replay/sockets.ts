// Notices the traffic of a replayed call that no hook has seen.
import net from 'node:net'
import { patch } from './driver.ts'
import { type Address, recorderFor } from './scope.ts'

/** The ports to which a hooked client has spoken. */
const known = new Set<number>()
const hosts = new WeakMap<net.Socket, Address>()

export function speaksKnownProtocol({ port }: Address): void {
  known.add(port)
}

export function watchSockets(onConnect: () => void): void {
  patch(net.Socket.prototype, 'connect', (socket, connect, args: unknown[]) => {
    onConnect()
    const [first, second] = args.flat() as [net.TcpSocketConnectOpts & { path?: string }, unknown]
    const {
      host = 'localhost',
      port,
      path,
    } = typeof first === 'object'
      ? first
      : { port: first, host: typeof second === 'string' ? second : undefined, path: undefined }
    hosts.set(socket, path ? { host: path, port: 0 } : { host, port: Number(port) })
    return connect(...args)
  })
  const reported = new WeakMap<net.Socket, object>()
  patch(net.Socket.prototype, 'write', (socket, write, args: unknown[]) => {
    // What is left out is the process's own output and channels, and the server's end of a connection.
    const isClient = socket.remotePort && !Reflect.get(socket, 'server') && !Reflect.get(socket, '_server')
    const address =
      hosts.get(socket) ??
      (isClient ? { host: Reflect.get(socket, '_host') ?? socket.remoteAddress!, port: socket.remotePort! } : undefined)
    const recorder = address && !known.has(address.port) ? recorderFor(address) : undefined
    if (recorder && reported.get(socket) !== recorder) {
      reported.set(socket, recorder)
      recorder.pass(
        `${address!.host}${address!.port ? `:${address!.port}` : ''}`,
        'testmemo does not know its protocol, or this version of its driver',
      )
    }
    return write(...args)
  })
}
