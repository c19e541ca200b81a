import { createHash } from 'node:crypto'

/** Numbers from 0 up to 1, like `Math.random`'s, that depend only on `seed`. */
export function seededRandom(seed: string): () => number {
  let drawn = 0
  return () => createHash('sha256').update(`${seed}/${drawn++}`).digest().readUInt32BE() / 2 ** 32
}

export function pick<Item>(items: readonly Item[], random: () => number): Item {
  return items[Math.floor(random() * items.length)] as Item
}
