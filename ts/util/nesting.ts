/** Whether objects and arrays lie more than `limit` deep in a value. A cycle does. */
export function isNestedDeeperThan(limit: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  return limit === 0 || Object.values(value).some((item) => isNestedDeeperThan(limit - 1, item))
}
