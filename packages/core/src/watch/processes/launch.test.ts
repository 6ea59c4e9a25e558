import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { tempDir } from '../../../test-support.ts'
import { describeLaunch } from './launch.ts'

const PROGRAMS = {
  tool: '#!/usr/bin/env node\n',
  shim: '#!/bin/sh\nbasedir=$(dirname "$0")\nif [ -x "$basedir/node" ]; then\n  true\nelse\n  exec node  "$basedir/../a.js" "$@"\nfi',
  script: '#!/bin/sh\nnode a.js; cat b',
}

test.each([
  ['node a.js', true, []],
  ['A=1 env B="x y" tool --out=b 2>&1 && shim || echo "no; luck" > log', true, []],
  ["node -e 'a(`$(b)`)'", true, []],
  ['cd sub && tool | sort', true, ['sub']],
  ['node "$(cat name)"', true, ['']],
  ['node `cat name`', true, ['']],
  ['node a.js &', true, ['']],
  ['node a.js <<END', true, ['']],
  ['cd "$DIR" && node a.js', true, ['']],
  ['script', false, ['']],
  ['env -i node a.js', false, ['']],
  ['export NODE_OPTIONS=; node a.js', false, ['']],
  ['node --permission a.js', false, ['']],
  ['node --run build', false, ['']],
])('%s starts Node: %s, and other programs in: %j', (line, startsNode, folders) => {
  const dir = tempDir()
  for (const [name, text] of Object.entries(PROGRAMS)) fs.writeFileSync(path.join(dir, name), text)
  const launch = describeLaunch('/bin/sh', ['sh', '-c', line], dir, (name) => (name === 'PATH' ? dir : ''))
  expect([launch.startsNode, [...new Set(launch.folders)].map((each) => path.relative(dir, each))]).toEqual([
    startsNode,
    folders,
  ])
})
