import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { decodedMappings, TraceMap } from '@jridgewell/trace-mapping'

import { compile } from '../../arkts/compiler/compile.js'
import type { Project } from '../../arkts/project/project.js'
import { firstLineOf } from '../../arkts/registry.js'
import type { ScriptCoverage } from './protocol.js'

/** How often each line with code on it ran, by line number. */
export type LineCounts = Map<number, number>

function sourcesOf({ modules }: Project): string[] {
  return modules
    .map(({ dir }) => path.join(dir, 'src', 'main'))
    .filter((dir) => existsSync(dir))
    .flatMap((dir) =>
      readdirSync(dir, { recursive: true, encoding: 'utf8' }).map((name) => path.join(dir, name)),
    )
    .filter(
      (file) =>
        /(?<!\.d)\.(ets|ts|js)$/.test(file) && !file.includes(`${path.sep}resources${path.sep}`),
    )
    .sort()
}

/** How often each character of the compiled code ran. V8 lists a range before those within it. */
function countsByOffset(file: string, length: number, scripts: ScriptCoverage[]): Float64Array {
  const shift = firstLineOf(file).length + 1
  const total = new Float64Array(length)
  for (const { functions } of scripts) {
    const counts = new Float64Array(length)
    for (const { startOffset, endOffset, count } of functions.flatMap(({ ranges }) => ranges)) {
      counts.fill(count, Math.max(startOffset - shift, 0), Math.max(endOffset - shift, 0))
    }
    counts.forEach((count, at) => (total[at]! += count))
  }
  return total
}

/** A line counts as often as the first thing on it ran. */
function countLines(file: string, scripts: ScriptCoverage[]): LineCounts {
  const { code, mappings } = compile(file, { format: 'commonjs' })
  const counts = countsByOffset(file, code.length, scripts)
  const segmentsByLine = decodedMappings(
    new TraceMap({ version: 3, sources: [file], names: [], mappings }),
  )
  const lines: LineCounts = new Map()
  let lineStart = 0
  code.split('\n').forEach((text, at) => {
    for (const [column, , line] of segmentsByLine[at] ?? []) {
      const isCode = /^[^\s{}()[\];,]/.test(text.slice(column))
      if (line !== undefined && isCode && !lines.has(line + 1))
        lines.set(line + 1, counts[lineStart + column] ?? 0)
    }
    lineStart += text.length + 1
  })
  return new Map([...lines].sort(([a], [b]) => a - b))
}

/** The coverage of every source file of a project, whether or not it was loaded. */
export function coverageOf(project: Project, scripts: ScriptCoverage[]): Map<string, LineCounts> {
  return new Map(
    sourcesOf(project).map((file) => [
      file,
      countLines(
        file,
        scripts.filter(({ url }) => url === pathToFileURL(file).href),
      ),
    ]),
  )
}

export const linesHit = (lines: LineCounts): number => [...lines.values()].filter(Boolean).length

export function toLcov(coverage: Map<string, LineCounts>): string {
  const record = ([file, lines]: [string, LineCounts]) =>
    [
      `SF:${file}`,
      ...[...lines].map(([line, count]) => `DA:${line},${count}`),
      `LF:${lines.size}`,
      `LH:${linesHit(lines)}`,
      'end_of_record\n',
    ].join('\n')
  return [...coverage].map(record).join('')
}
