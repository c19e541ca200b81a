// Prints a module as JSON with one declaration on each line, so that a new SDK gives a short diff.

const isEmpty = (value) => value !== null && typeof value === 'object' && !Object.keys(value).length
const OMITTED_WHEN_EMPTY = [
  'errors',
  'extends',
  'methods',
  'properties',
  'optional',
  'systemMembers',
  'statics',
]

const compact = (facts) =>
  JSON.stringify(facts, (key, value) =>
    OMITTED_WHEN_EMPTY.includes(key) && isEmpty(value) ? undefined : value,
  )

export function formatModule({ members, ...facts }, indent = '') {
  const lines = Object.entries(members).map(([name, member]) => {
    const text = member.members ? formatModule(member, `${indent} `) : compact(member)
    return `${indent} ${JSON.stringify(name)}:${text}`
  })
  const opening = compact({ ...facts, members: {} }).slice(0, -'}}'.length)
  return `${opening}\n${lines.join(',\n')}\n${indent}}}`
}
