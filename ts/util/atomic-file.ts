import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'

/** Replaces a file whole or not at all. With `flush`, the new content also survives a power cut. */
export function replaceFile(file: string, content: string, { flush }: { flush: boolean }): void {
  const draft = `${file}.${crypto.randomUUID().slice(0, 8)}.tmp`
  mkdirSync(path.dirname(file), { recursive: true })
  try {
    writeFileSync(draft, content, { flush })
    renameSync(draft, file)
  } finally {
    rmSync(draft, { force: true })
  }
}
