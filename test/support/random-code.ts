// Seeded random functions of one number, with every kind of branch that coverage counts.

export function seeded(seed) {
  let state = Math.imul(seed + 1, 2654435761) >>> 0
  const below = (n) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * n)
  }
  return {
    below,
    pick: (list) => list[below(list.length)],
    times: (n, make) => Array.from({ length: n }, (_, i) => make(i)),
  }
}

/** `helpers` are the names of functions that it may call. */
export function randomFunction({ below, pick, times }, name, { isAsync = false, helpers = [] } = {}) {
  const test = () => pick([`n % ${2 + below(3)} === ${below(2)}`, `n > ${below(6)}`, `sum < ${below(9)}`])
  const value = (depth) =>
    pick([
      () => `${below(5)}`,
      () => (helpers.length > 0 ? `${pick(helpers)}(n + ${below(3)})` : 'n'),
      ...(depth > 0
        ? [
            () => `(${test()} ? ${value(depth - 1)} : ${value(depth - 1)})`,
            () => `((${test()} && ${value(depth - 1)}) || ${value(depth - 1)})`,
            () => `[n, 2].slice(n % 3).filter((k) => k > 2 || k === ${below(3)}).length`,
            () => `({ 1: { k: 1 } }[n]?.k ?? ${value(depth - 1)})`,
          ]
        : []),
    ])()
  const block = (depth, inLoop) => `{\n${times(1 + below(3), () => statement(depth, inLoop)).join('\n')}\n}`
  const statement = (depth, inLoop) =>
    pick([
      () => `sum += ${value(2)};`,
      () => `if (${test()}) return sum;`,
      () => (isAsync ? 'await null;' : 'sum++;'),
      () => (inLoop ? `if (${test()}) ${pick(['break', 'continue'])};` : 'sum--;'),
      ...(depth > 0
        ? [
            () => `if (${test()}) ${block(depth - 1, inLoop)}`,
            () => `if (${test()}) ${block(depth - 1, inLoop)} else ${block(depth - 1, inLoop)}`,
            () => `if (${test()}) ${block(depth - 1, inLoop)} else if (${test()}) ${block(depth - 1, inLoop)}`,
            () => `for (let i = 0; i < n % 4; i++) ${block(depth - 1, true)}`,
            () => `for (const each of [1, 2].slice(n % 3)) ${block(depth - 1, true)}`,
            () =>
              `switch (n % 3) {\ncase 0: ${statement(depth - 1, false)}\ncase 1: ${statement(depth - 1, false)} break;\ndefault: sum++;\n}`,
            () =>
              `try {\nif (${test()}) throw n;\n${statement(depth - 1, inLoop)}\n} catch ${block(depth - 1, inLoop)} finally {\nsum++;\n}`,
          ]
        : []),
    ])()
  const body = times(2 + below(3), () => statement(2, false)).join('\n')
  return `${isAsync ? 'async ' : ''}function ${name}(n) {\nlet sum = 0;\n${body}\nreturn sum;\n}`
}
