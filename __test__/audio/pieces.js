/** Cuts bytes into pieces of 1 to `longest`. */
export function* split(random, bytes, longest) {
  for (let start = 0; start < bytes.length;) {
    yield bytes.subarray(start, (start += 1 + random.below(longest)))
  }
}
