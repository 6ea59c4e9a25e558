import { mayChange, textAt, type Wire } from './wire.ts'

const COMMAND = { useDatabase: 2, query: 3, prepare: 0x16, execute: 0x17, longData: 0x18 }
const CAN = { nameDatabase: 8, attributes: 1 << 27 }
const LOGIN_HEAD = 36

export const mysql: Wire = {
  name: 'MySQL',
  // A login answers the server's greeting, so it is not the first in its sequence. With TLS it is the third.
  recognises: (first) =>
    first.length > LOGIN_HEAD &&
    first.readUIntLE(0, 3) + 4 === first.length &&
    (first[3] === 1 || first[3] === 2) &&
    first.subarray(13, 32).every((byte) => byte === 0),
  sizeOf: (bytes) => (bytes.length < 4 ? undefined : bytes.readUIntLE(0, 3) + 4),
  follow({ asked, changed }) {
    let capabilities: number | undefined
    let database = ''
    let isLoading = false
    /** The server numbers statements, so each is taken for those that were prepared since the last new number. */
    const prepared = new Map<number, string[]>()
    const unnumbered: string[] = []
    const run = (texts: string[], ...parameters: Buffer[]) => {
      database = /^\s*use\s+`?([^\s`;]+)/i.exec(texts[0] ?? '')?.[1] ?? database
      isLoading = texts.some((sql) => /^\s*load\b/i.test(sql))
      if (texts.length === 0 || texts.some((sql) => mayChange(sql, 'mysql'))) changed(database, ...texts, ...parameters)
      else asked(database)
    }
    return (message) => {
      if (capabilities === undefined) {
        capabilities = message.readUInt32LE(4)
        const [, password] = textAt(message, LOGIN_HEAD)
        if (capabilities & CAN.nameDatabase) [database] = textAt(message, password + 1 + message[password]!)
      } else if (message[3] !== 0) {
        if (isLoading) changed(database, message.subarray(4))
      } else if (message[4] === COMMAND.useDatabase) database = message.toString('utf8', 5)
      else if (message[4] === COMMAND.query) run([message.toString('utf8', capabilities & CAN.attributes ? 7 : 5)])
      else if (message[4] === COMMAND.prepare) unnumbered.push(message.toString('utf8', 5))
      else if (message[4] === COMMAND.execute || message[4] === COMMAND.longData) {
        const id = message.readUInt32LE(5)
        if (!prepared.has(id)) prepared.set(id, unnumbered.splice(0))
        run(prepared.get(id)!, message.subarray(9))
      }
    }
  },
}
