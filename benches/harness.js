export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

/** Wraps `work` as a trial whose cost is the milliseconds it takes. */
export const timed = (work) => async () => {
  globalThis.gc?.()
  const start = performance.now()
  await work()
  return performance.now() - start
}

const milliseconds = (cost) => `${Number(cost.toPrecision(3))} ms`

/**
 * Runs two trials in turn and prints their median costs and the peer's over ours, so a ratio
 * above 1 is a win. A trial returns its cost. The first round only warms up.
 */
export async function compare(title, { ours, peer, peerName, rounds = 9, format = milliseconds }) {
  const trials = { ours, peer }
  const costs = { ours: [], peer: [] }
  for (let round = 0; round <= rounds; round++) {
    // Alternating who goes first spreads drift and cache effects over both.
    for (const side of round % 2 === 0 ? ['ours', 'peer'] : ['peer', 'ours']) {
      const cost = await trials[side]()
      if (round > 0) costs[side].push(cost)
    }
  }
  const [ourCost, peerCost] = [median(costs.ours), median(costs.peer)]
  const ratio = `${(peerCost / ourCost).toFixed(2)}×`.padStart(8)
  console.log(`${ratio}  ${title}: ohkits ${format(ourCost)}, ${peerName} ${format(peerCost)}`)
}
