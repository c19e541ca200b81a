import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'

/** An empty folder that is removed when the test ends. */
export function scratchDir(t) {
  const dir = mkdtempSync(path.join(tmpdir(), 'ohkits-test-'))
  t.teardown(() => rmSync(dir, { recursive: true, force: true }))
  return dir
}
