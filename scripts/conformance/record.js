// The recorded counts are the table in docs/compatibility.md, so that each figure stands once.

const ROW = /^\| *([\w-]+) *\| *(\d+) *\| *(\d+) *\| *(\d+) *\| *(\d+) *\|/gm

/** The number of passes that the page gives for each suite, by name. */
export function recordedPasses(page) {
  return new Map([...page.matchAll(ROW)].map(([, suite, passed]) => [suite, Number(passed)]))
}

/** The figures of a row, from the JSON report of `ohkits test`. */
export function countsOf({ cases }) {
  const passes = cases.filter(({ status }) => status === 'passed')
  return {
    passed: passes.length,
    total: cases.length,
    through801: passes.filter(({ unbuilt }) => unbuilt.length > 0).length,
    unasserted: passes.filter(({ assertions }) => assertions === 0).length,
  }
}

/** The page, with new figures for the suites in `results`. */
export function withCounts(page, results) {
  return page.replace(ROW, (row, suite) => {
    if (!results.has(suite)) return row
    const { passed, total, through801, unasserted } = results.get(suite)
    return `| ${[suite, passed, total, through801, unasserted].join(' | ')} |`
  })
}
