// MySQL's packets of a result set, in the text protocol and in the binary one of prepared statements.
import { attempt } from '../../base/attempt.ts'
import { textOrSize } from './excerpt.ts'

type Cell = string | null

interface Column {
  name: string
  type: number
  isUnsigned: boolean
}

const TYPE = { float: 4, double: 5, timestamp: 7, date: 10, time: 11, dateTime: 12, bit: 16 }
/** By type: tiny, short, long, long long, medium and year. */
const INTEGER_SIZES: Record<number, number | undefined> = { 1: 1, 2: 2, 3: 4, 8: 8, 9: 4, 13: 2 }
const LENGTH_SIZES: Record<number, number | undefined> = { 252: 2, 253: 3, 254: 8 }
const [NULL, UNSIGNED] = [251, 32]

class Reader {
  #rest: Buffer

  constructor(packet: Buffer) {
    this.#rest = packet
  }

  bytes(length: number): Buffer {
    if (length > this.#rest.length) throw new RangeError('the packet is cut short')
    const bytes = this.#rest.subarray(0, length)
    this.#rest = this.#rest.subarray(length)
    return bytes
  }

  /** Bytes that follow their length. */
  counted(): Buffer | null {
    const first = this.bytes(1)[0]!
    const size = LENGTH_SIZES[first]
    return first === NULL ? null : this.bytes(size ? this.bytes(size).readUIntLE(0, Math.min(size, 6)) : first)
  }

  end(): void {
    if (this.#rest.length > 0) throw new RangeError('the packet is too long')
  }
}

/** The fixed fields are read from the end, since MariaDB may put more before them. */
function columnOf(packet: Buffer): Column {
  const reader = new Reader(packet)
  const name = String(Array.from({ length: 5 }, () => reader.counted()).at(-1))
  return { name, type: packet.at(-6)!, isUnsigned: (packet.at(-5)! & UNSIGNED) !== 0 }
}

const integerOf = (littleEndian: Uint8Array) => littleEndian.reduceRight((sum, byte) => sum * 256n + BigInt(byte), 0n)
const pad = (n: number, digits = 2) => String(n).padStart(digits, '0')
const stringOf = (bytes: Buffer, { type }: Column) =>
  type === TYPE.bit ? String(integerOf(bytes.toReversed())) : textOrSize(bytes)

function clockOf(bytes: Buffer, days = 0): string {
  const micros = bytes.readUInt32LE(3)
  return `${pad(days * 24 + bytes[0]!)}:${pad(bytes[1]!)}:${pad(bytes[2]!)}${micros ? `.${pad(micros, 6)}` : ''}`
}

function binaryCell(reader: Reader, column: Column): string {
  const { type, isUnsigned } = column
  const size = INTEGER_SIZES[type]
  if (size) return String((isUnsigned ? BigInt.asUintN : BigInt.asIntN)(8 * size, integerOf(reader.bytes(size))))
  if (type === TYPE.float) return String(Number(reader.bytes(4).readFloatLE().toPrecision(7)))
  if (type === TYPE.double) return String(reader.bytes(8).readDoubleLE())
  const bytes = reader.counted()!
  if (![TYPE.time, TYPE.date, TYPE.dateTime, TYPE.timestamp].includes(type)) return stringOf(bytes, column)
  // Fields that are zero are left off the end.
  const whole = Buffer.concat([bytes], 12)
  if (type === TYPE.time) return `${whole[0] ? '-' : ''}${clockOf(whole.subarray(5), whole.readUInt32LE(1))}`
  const day = `${pad(whole.readUInt16LE(), 4)}-${pad(whole[2]!)}-${pad(whole[3]!)}`
  return type === TYPE.date ? day : `${day} ${clockOf(whole.subarray(4))}`
}

function binaryRow(packet: Buffer, columns: Column[]): Cell[] {
  const reader = new Reader(packet.subarray(1))
  const nulls = reader.bytes((columns.length + 9) >> 3)
  const isNull = (i: number) => nulls[(i + 2) >> 3]! & (1 << ((i + 2) & 7))
  const cells = columns.map((column, i) => (isNull(i) ? null : binaryCell(reader, column)))
  reader.end()
  return cells
}

function textRow(packet: Buffer, columns: Column[]): Cell[] {
  const reader = new Reader(packet)
  const cells = columns.map((column) => {
    const bytes = reader.counted()
    const isNumber = INTEGER_SIZES[column.type] || column.type === TYPE.float || column.type === TYPE.double
    if (bytes && isNumber && !/^[-+\d.e]+$/i.test(bytes.toString())) throw new RangeError('it is no number')
    return bytes && stringOf(bytes, column)
  })
  reader.end()
  return cells
}

/** An answer does not say which protocol it is in. A binary row starts with a zero, and does not read as text. */
export function readMysql(answer: { columns: Buffer[]; rows: Buffer[] }) {
  const columns = answer.columns.slice(1, -1).map(columnOf)
  const isBinary = answer.rows.slice(0, 100).some((row) => row[0] === 0 && !attempt(() => textRow(row, columns)))
  return {
    names: columns.map(({ name }) => name),
    cellsOf: (row: Buffer) => (isBinary ? binaryRow : textRow)(row, columns),
  }
}
