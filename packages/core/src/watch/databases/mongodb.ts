import { textAt, type Wire } from './wire.ts'

const OP = { query: 2004, message: 2013 }
const CHATTER =
  /^(hello|is[mM]aster|ping|buildInfo|sasl\w+|authenticate|endSessions|killCursors|getMore|commitTransaction)$/
const ASKS = /^(find|count|distinct|aggregate|list\w+|explain|\w+Stats)$/
/** New in each session. */
const OF_THE_SESSION = /^(lsid|txnNumber|\$clusterTime|readConcern)$/
/** By type, the size of a BSON value that does not begin with its size. */
const SIZES: Record<number, number> = { 1: 8, 6: 0, 7: 12, 8: 1, 9: 8, 10: 0, 16: 4, 17: 8, 18: 8, 19: 16 }

/** The fields of a document, each with its value's bytes. */
function* fieldsOf(document: Buffer): Generator<[string, Buffer]> {
  for (let at = 4; at < document.length - 1; ) {
    const [type, [name, start]] = [document[at]!, textAt(document, at + 1)]
    at = start + (SIZES[type] ?? document.readUInt32LE(start) + (type === 2 ? 4 : type === 5 ? 5 : 0))
    yield [name, document.subarray(start, at)]
  }
}

export const mongodb: Wire = {
  name: 'MongoDB',
  recognises: (first) =>
    first.length > 20 && first.readUInt32LE(8) === 0 && [OP.query, OP.message].includes(first.readUInt32LE(12)),
  sizeOf: (bytes) => (bytes.length < 4 ? undefined : bytes.readUInt32LE(0)),
  follow:
    ({ asked, changed }) =>
    (message) => {
      if (message.readUInt32LE(12) !== OP.message || message[20] !== 0) return
      const end = 21 + message.readUInt32LE(21)
      const fields = [...fieldsOf(message.subarray(21, end))].filter(([name]) => !OF_THE_SESSION.test(name))
      const [command, values] = [fields[0]![0], new Map(fields)]
      const database = values.get('$db')?.subarray(4, -1).toString() ?? ''
      const isStored = ['$out\0', '$merge\0'].some((stage) => values.get('pipeline')?.includes(stage))
      if (ASKS.test(command) && !isStored) asked(database)
      else if (!CHATTER.test(command)) changed(database, ...fields.flat(), message.subarray(end))
    },
}
