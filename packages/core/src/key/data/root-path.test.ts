import { expect, test } from 'vitest'
import { splitAtRoot } from './root-path.ts'

test.each(['C:/work/app', 'C:\\work\\app', 'c:\\work\\app'])(
  'a path is inside the root %s, however each is spelled',
  (root) => {
    expect(['C:\\work\\app\\a.csv', 'c:/work/app/a.csv'].map((text) => splitAtRoot(text, root))).toEqual([
      ['', '\\a.csv'],
      ['', '/a.csv'],
    ])
  },
)
