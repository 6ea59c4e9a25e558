const fs = require('node:fs')
const path = require('node:path')
const { cached } = require('testmemo')

test('a file, by a path from the root', async () => {
  const lines = (name) =>
    fs
      .readFileSync(path.join(__dirname, 'data', name), 'utf8')
      .trim()
      .split(/\r?\n/)
  expect(await cached(lines, 'seed.sql')).toEqual(['one', 'two'])
})

test('a folder that is listed', async () => {
  expect(await cached(() => fs.readdirSync('data'))).toEqual(['seed.sql'])
})
