import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { openScheduler } from 'ohkits/scheduler'

import { scratchDir } from './scratch.js'

export const jobFile = (t) => path.join(scratchDir(t), 'jobs.db')

export const ids = (jobs) => jobs.map(({ id }) => id)

/** A scheduler that is closed after the test, and the messages that its `onError` hears. */
export async function openFile(t, file) {
  const errors = []
  const jobs = await openScheduler({ path: file, onError: ({ message }) => errors.push(message) })
  t.teardown(async () => jobs.close({ graceMs: 0 }))
  return { jobs, errors }
}

/** Overwrites a text in a file with `damaged`. `copy` picks which: -1 is the last. */
export function damage(file, text, damaged, copy = 0) {
  const bytes = readFileSync(file)
  const places = []
  for (let at = -1; (at = bytes.indexOf(text, at + 1)) !== -1;) places.push(at)
  if (places.at(copy) === undefined) throw new Error(`The file has no copy ${copy} of ${text}`)
  bytes.write(damaged, places.at(copy), 'latin1')
  writeFileSync(file, bytes)
}

/** Arguments for `sh` that run a script whose writes fail, as on a full disk, past a size. */
export const withSmallDisk = (blocks, script, ...args) => [
  ...['-c', `trap "" XFSZ; ulimit -S -f ${blocks}; exec "$@"`, 'sh', process.execPath],
  ...['--input-type=module', '--eval', script, ...args],
]
