// BSON as values to look at. The commands run where MongoDB's driver may not be installed.
import { Literal } from './value.ts'

export type Document = Record<string, unknown>

function decimalOf(bytes: Buffer): string {
  const bits = (bytes.readBigUInt64LE(8) << 64n) | bytes.readBigUInt64LE(0)
  const [sign, form] = [bits >> 127n ? '-' : '', Number((bits >> 122n) & 31n)]
  if (form >= 30) return form === 31 ? 'NaN' : `${sign}Infinity`
  const [digits, exponent] = [String(BigInt.asUintN(113, bits)), Number((bits >> 113n) & 0x3fffn) - 6176]
  if (exponent === 0) return sign + digits
  if (exponent > 0 || exponent < -40) return `${sign}${digits}E${exponent}`
  const padded = digits.padStart(1 - exponent, '0')
  return `${sign}${padded.slice(0, exponent)}.${padded.slice(exponent)}`
}

function binaryOf(bytes: Buffer, subtype: number): unknown {
  const uuid = subtype === 4 && bytes.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
  return uuid ? new Literal(`UUID('${uuid}')`) : bytes
}

export function readBson(bytes: Buffer): Document {
  let at = 4
  const take = (length: number) => {
    if (length < 0 || at + length > bytes.length) throw new RangeError('the document is cut short')
    return bytes.subarray(at, (at += length))
  }
  const terminated = (length: number) => take(length).toString('utf8', 0, length - 1)
  const name = () => terminated(bytes.indexOf(0, at) + 1 - at)
  const string = () => terminated(take(4).readInt32LE())
  const sized = () => take(bytes.readInt32LE(at))
  const readers: Record<number, (() => unknown) | undefined> = {
    1: () => take(8).readDoubleLE(),
    2: string,
    3: () => readBson(sized()),
    4: () => Object.values(readBson(sized())),
    5() {
      const [length, subtype] = [take(4).readInt32LE(), take(1)[0]!]
      return binaryOf(take(length), subtype)
    },
    6: () => undefined,
    7: () => new Literal(`ObjectId('${take(12).toString('hex')}')`),
    8: () => take(1)[0] === 1,
    9: () => new Date(Number(take(8).readBigInt64LE())),
    10: () => null,
    11: () => new Literal(`/${name()}/${name()}`),
    12: () => new Literal(`DBPointer('${string()}', '${take(12).toString('hex')}')`),
    13: string,
    14: string,
    15: () => take(4) && { code: string(), scope: readBson(sized()) },
    16: () => take(4).readInt32LE(),
    17: () => new Literal(`Timestamp(${take(8).readBigUInt64LE()})`),
    18: () => new Literal(String(take(8).readBigInt64LE())),
    19: () => new Literal(`Decimal128('${decimalOf(take(16))}')`),
    127: () => new Literal('MaxKey()'),
    255: () => new Literal('MinKey()'),
  }
  const fields: [string, unknown][] = []
  for (let type = take(1)[0]!; type !== 0; type = take(1)[0]!) {
    const read = readers[type]
    if (!read) throw new RangeError(`BSON has no type ${type}`)
    fields.push([name(), read()])
  }
  return Object.fromEntries(fields)
}
