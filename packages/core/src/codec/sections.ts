// A payload is a count, that many lengths (all uint32, little-endian), and the sections. The first is devalue's text.

export const sizeOf = (pieces: Uint8Array[]) => pieces.reduce((size, piece) => size + piece.length, 0)

export function joinSections(sections: Uint8Array[]): Uint8Array[] {
  const table = Buffer.alloc(4 + 4 * sections.length)
  table.writeUInt32LE(sections.length)
  for (const [i, section] of sections.entries()) table.writeUInt32LE(section.length, 4 + 4 * i)
  return [table, ...sections]
}

export function splitSections(payload: Buffer): Buffer[] {
  const total = payload.readUInt32LE(0)
  const sections = []
  for (let i = 0, start = 4 + 4 * total; i < total; i++) {
    const end = start + payload.readUInt32LE(4 + 4 * i)
    sections.push(payload.subarray(start, end))
    start = end
  }
  return sections
}
