/** What a run gained or lost, as its summary and its report both show it. */
export interface Balance {
  amount: string
  word: 'saved' | 'lost'
  /** What a run with no hit cost. It has only recorded, which is no sign that the cache does not pay. */
  spent?: string
}

export function balanceOf(netMs: number, hits: number): Balance {
  const amount = `${(Math.abs(netMs) / 1000).toFixed(1)}s`
  if (netMs >= 0 || amount === '0.0s') return { amount, word: 'saved' }
  return hits > 0 ? { amount, word: 'lost' } : { amount: '0.0s', word: 'saved', spent: amount }
}
