/** Puts off `create` until its value is first wanted, then keeps the value. */
export function lazy<T extends object>(create: () => T): () => T {
  let value: T | undefined
  return () => (value ??= create())
}
