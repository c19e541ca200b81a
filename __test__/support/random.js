/** A repeatable random source for property tests and benchmarks. */
export function seeded(seed) {
  // Spreads small seeds over all 32 bits, and keeps the state away from xorshift's fixed zero.
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1
  const next = () => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 2 ** 32
  }
  const below = (limit) => Math.floor(next() * limit)
  return { next, below, pick: (items) => items[below(items.length)] }
}
