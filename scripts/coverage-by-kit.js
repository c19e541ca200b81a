// Sums c8's report by kit and by layer, and fails where a kit has too few of its lines tested.

import { readFileSync } from 'node:fs'

const LEAST_PERCENT = 85

const summary = JSON.parse(
  readFileSync(process.argv[2] ?? 'coverage/coverage-summary.json', 'utf8'),
)
const files = Object.entries(summary).filter(([file]) => file !== 'total')

/** `kits/ArkData` for a kit's file, and the layer, such as `device`, for any other. */
function partOf(file) {
  const [layer, kit, ...rest] = file
    .split(/[\\/]dist[\\/]/)
    .at(-1)
    .split(/[\\/]/)
  return layer === 'kits' && rest.length > 0 ? `kits/${kit}` : layer
}

const parts = new Map()
for (const [file, { lines }] of files) {
  const { covered, total } = parts.get(partOf(file)) ?? { covered: 0, total: 0 }
  parts.set(partOf(file), { covered: covered + lines.covered, total: total + lines.total })
}

for (const part of [...parts.keys()].sort()) {
  const { covered, total } = parts.get(part)
  const percent = (100 * covered) / total
  const isShort = part.startsWith('kits/') && percent < LEAST_PERCENT
  const remark = isShort ? `, below ${LEAST_PERCENT}%` : ''
  console.log(`${part.padEnd(28)} ${percent.toFixed(1).padStart(5)}% of ${total} lines${remark}`)
  if (isShort) process.exitCode = 1
}
