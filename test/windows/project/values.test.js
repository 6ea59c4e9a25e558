const fs = require('node:fs')
const path = require('node:path')
const { cached } = require('testmemo')

class Money {
  cents = 5
}

test('a class', async () => {
  expect(await cached(() => new Money())).toStrictEqual(new Money())
})

test('a folder', async () => {
  const folder = await cached.dir((dir) => {
    fs.mkdirSync(path.join(dir, 'deep'))
    fs.writeFileSync(path.join(dir, 'deep', 'a'), 'made')
  })
  expect(fs.readFileSync(path.join(folder.path, 'deep', 'a'), 'utf8')).toBe('made')
})
