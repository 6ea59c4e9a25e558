const { createHash } = require('node:crypto')

module.exports = (n) => ({ n, bytes: Buffer.alloc(100 + n * 20_000, createHash('sha256').update(`${n}`).digest()) })
