// Follows what database clients send, on any socket.
import type { Socket } from 'node:net'
import { getOrMake } from '../../base/maps.ts'
import { mongodb } from './mongodb.ts'
import { mysql } from './mysql.ts'
import { postgres } from './postgres.ts'
import type { Traffic, Wire } from './wire.ts'

const WIRES = [postgres, mysql, mongodb]
const LARGEST_MESSAGE = 2 ** 28

/** Gives what is to be told of each write to a socket. `trafficOn` is asked once for each connection to a database. */
export function databaseFollower(trafficOn: (wire: Wire, socket: Socket) => Traffic) {
  const followers = new WeakMap<Socket, ((bytes: Buffer) => void) | null>()

  function follower(wire: Wire, socket: Socket): (bytes: Buffer) => void {
    const onMessage = wire.follow(trafficOn(wire, socket))
    let rest: Buffer = Buffer.alloc(0)
    return (bytes) => {
      rest = rest.length > 0 ? Buffer.concat([rest, bytes]) : bytes
      for (let size = wire.sizeOf(rest); size && size <= rest.length; size = wire.sizeOf(rest)) {
        const message = rest.subarray(0, size)
        rest = rest.subarray(size)
        onMessage(message)
      }
      // It only looked like this protocol.
      if (rest.length > 4 && !(wire.sizeOf(rest)! > 0 && wire.sizeOf(rest)! < LARGEST_MESSAGE)) {
        followers.set(socket, null)
      }
      // The driver may use its buffer again.
      rest = Buffer.from(rest)
    }
  }

  return (socket: Socket, chunks: (Buffer | string)[]): void => {
    if (followers.get(socket) === null) return
    const bytes = Buffer.concat(chunks.map((chunk) => (typeof chunk === 'string' ? Buffer.from(chunk) : chunk)))
    // PostgreSQL's request for TLS may be refused, and the login then follows on the same socket.
    if (!followers.has(socket) && bytes.length === 8) return
    const choose = () => {
      const wire = Reflect.get(socket, 'server') ? undefined : WIRES.find((each) => each.recognises(bytes))
      return wire ? follower(wire, socket) : null
    }
    getOrMake(followers, socket, choose)?.(bytes)
  }
}
