const TAG = '$ohkits'

/** JSON, with a tag on the values that it has no form for. */
export function encode(value: unknown): string {
  return JSON.stringify([value], function (this: Record<string, unknown>, key, plain: unknown) {
    const item = this[key]
    if (item instanceof Date) return { [TAG]: 'Date', value: item.getTime() }
    if (item instanceof Map || item instanceof Set)
      return { [TAG]: item instanceof Map ? 'Map' : 'Set', value: [...item] }
    return item === undefined && this[0] === value && key === '0' ? { [TAG]: 'undefined' } : plain
  })
}

export function decode(text: string): unknown {
  const revive = (_: string, item: { [TAG]?: string; value: never } | null) => {
    const kind = item?.[TAG]
    if (!item || kind === undefined) return item
    if (kind === 'Date') return new Date(item.value)
    return kind === 'Map' ? new Map(item.value) : kind === 'Set' ? new Set(item.value) : undefined
  }
  return (JSON.parse(text, revive) as unknown[])[0]
}
