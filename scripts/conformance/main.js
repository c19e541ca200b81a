// Runs the recorded conformance suites that a folder has, and fails where one passes fewer cases.

import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { program } from 'commander'
import { format, resolveConfig } from 'prettier'

import { countsOf, recordedPasses, withCounts } from './record.js'
import { findSuites, runSuite } from './suites.js'

program
  .name('npm run conformance --')
  .argument('<dir>', 'a checkout of xts_acts, or any folder that holds some of its suites')
  .option('--record', 'write the counts of the suites that did not fall into the page')
  .option(
    '--page <file>',
    'the page that has the counts',
    path.join(import.meta.dirname, '../../docs/compatibility.md'),
  )
  .parse()

const { record, page: pageFile } = program.opts()
// npm runs a script in the package's folder, wherever it was called from.
const dir = path.resolve(process.env.INIT_CWD ?? '', program.args[0])
const page = readFileSync(pageFile, 'utf8')
const recorded = recordedPasses(page)
const suites = findSuites(dir, [...recorded.keys()])
if (suites.length === 0) program.error(`${dir} has none of the suites that ${pageFile} lists.`)

const held = new Map()
for (const suite of suites) {
  const name = path.basename(suite)
  const counts = countsOf(runSuite(suite))
  const hasFallen = counts.passed < recorded.get(name)
  console.log(
    `${hasFallen ? '✘' : '✔'} ${name}: ${counts.passed} of ${counts.total}, ` +
      `against ${recorded.get(name)} recorded`,
  )
  if (hasFallen) process.exitCode = 1
  else held.set(name, counts)
}

const found = suites.map((suite) => path.basename(suite))
const absent = [...recorded.keys()].filter((name) => !found.includes(name))
if (absent.length > 0) console.log(`Not in that folder, and so not run: ${absent.join(', ')}`)

if (record) {
  const style = { ...(await resolveConfig(pageFile)), parser: 'markdown' }
  writeFileSync(pageFile, await format(withCounts(page, held), style))
}
