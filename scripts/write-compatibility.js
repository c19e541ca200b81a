// Brings the table of docs/compatibility.md up to date with dist/.

import { readFileSync, writeFileSync } from 'node:fs'

import { withCurrentTable } from './compatibility-table.js'

const PAGE = new URL('../docs/compatibility.md', import.meta.url)

writeFileSync(PAGE, withCurrentTable(readFileSync(PAGE, 'utf8')))
