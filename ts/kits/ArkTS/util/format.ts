import * as host from 'node:util'

import { checkType } from './arguments.js'

const SPECIFIER = /%[%sdifjoOc]/g

/** The platform puts each property on a line of its own, and an array on one line. */
function describe(value: unknown, showHidden: boolean): string {
  const inline = (item: unknown) =>
    host.inspect(item, { showHidden, breakLength: Infinity, compact: true, depth: 4 })
  const isRecord = value instanceof Object && Object.getPrototypeOf(value) === Object.prototype
  const lines = Object.entries(isRecord ? value : {}).map(
    ([key, item]) => `${key}: ${inline(item)}`,
  )
  return lines.length > 0 ? `{ ${lines.join(',\n  ')} }` : inline(value)
}

export function format(template: string, ...args: unknown[]): string {
  checkType(template, 'string')
  if (args.length === 0) return template
  const filled = template.replace(SPECIFIER, (specifier) => {
    if (specifier === '%%') return '%'
    if (args.length === 0) return specifier
    const value = args.shift()
    if (specifier === '%o' || specifier === '%O') return describe(value, specifier === '%o')
    return host.format(specifier, value)
  })
  return [filled, ...args.map((value) => host.format(value))].join(' ')
}
