import { OWN_STATEMENT } from '../../libraries/pg.ts'
import { mayChange, textAt, type Wire } from './wire.ts'

const isStartup = (bytes: Buffer) =>
  bytes.length > 8 && bytes.readUInt32BE(0) === bytes.length && bytes.readUInt16BE(4) === 3

export const postgres: Wire = {
  name: 'PostgreSQL',
  // The second is a query on a connection that was opened before we looked.
  recognises: (first) => isStartup(first) || (first.length > 5 && /^[QP]\0/.test(first.toString('latin1', 0, 2))),
  sizeOf: (bytes) =>
    bytes.length < 5 ? undefined : bytes[0] === 0 ? bytes.readUInt32BE(0) : bytes.readUInt32BE(1) + 1,
  follow({ asked, changed }) {
    let database = ''
    const prepared = new Map<string, string>()
    const run = (sql: string | undefined, ...parameters: Buffer[]) => {
      if (sql?.startsWith(OWN_STATEMENT)) return
      if (sql === undefined || mayChange(sql, 'postgres')) changed(database, sql ?? '', ...parameters)
      else asked(database)
    }
    return (message) => {
      const type = String.fromCharCode(message[0]!)
      if (type === '\0') {
        const fields = message.toString('utf8', 8).split('\0')
        const field = (name: string) => fields.find((_, i) => i % 2 === 1 && fields[i - 1] === name)
        database = field('database') ?? field('user') ?? ''
      } else if (type === 'd') changed(database, message.subarray(5))
      else if ('QPB'.includes(type)) {
        const [first, next] = textAt(message, 5)
        if (type === 'Q') return run(first)
        const [second, rest] = textAt(message, next)
        if (type === 'P') prepared.set(first, second)
        else run(prepared.get(second), message.subarray(rest))
      }
    }
  },
}
