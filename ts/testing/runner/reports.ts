import path from 'node:path'

import { escapeXml } from '../../util/xml.js'
import { type LineCounts, linesHit } from './coverage.js'
import type { CaseResult } from './protocol.js'
import type { RunSummary } from './supervise.js'

const MARKS = { passed: '✔', failed: '✘', skipped: '-' }

export const countOf = (cases: CaseResult[], status: CaseResult['status']): number =>
  cases.filter((each) => each.status === status).length

const indent = (text: string) => text.replace(/^/gm, '    ')
const title = ({ suite, name }: CaseResult) => [suite, name].filter(Boolean).join(' › ')

export const toLine = (result: CaseResult): string => `${MARKS[result.status]} ${title(result)}`

export function toSummary({ cases, unbuilt }: RunSummary): string {
  const failures = cases
    .filter(({ status }) => status === 'failed')
    .map((result) =>
      [
        toLine(result),
        indent(result.message ?? ''),
        ...(result.stack ? [indent(result.stack)] : []),
      ].join('\n'),
    )
  const doubtful = cases.filter(
    ({ status, unbuilt }) => status === 'passed' && unbuilt.length > 0,
  ).length
  const gaps = [
    'Not built, so these threw error 801:',
    ...unbuilt.map(indent),
    ...(doubtful > 0 ? [`${doubtful} of the passing cases used them, and may prove nothing.`] : []),
  ]
  const totals = (['passed', 'failed', 'skipped'] as const)
    .map((status) => `${countOf(cases, status)} ${status}`)
    .join(', ')
  return ['', ...failures, ...(unbuilt.length > 0 ? [gaps.join('\n')] : []), totals]
    .join('\n\n')
    .slice(1)
}

export function toJson({ cases, unbuilt }: RunSummary): string {
  const [passed, failed, skipped] = [
    countOf(cases, 'passed'),
    countOf(cases, 'failed'),
    countOf(cases, 'skipped'),
  ]
  const assertions = cases.reduce((sum, each) => sum + each.assertions, 0)
  return `${JSON.stringify({ passed, failed, skipped, assertions, unbuilt, cases }, null, 2)}\n`
}

function toTestcase({
  suite,
  name,
  status,
  message = '',
  stack = '',
  durationMs,
}: CaseResult): string {
  const inner = {
    passed: '',
    skipped: '<skipped/>',
    failed: `<failure message="${escapeXml(message)}">${escapeXml(stack)}</failure>`,
  }[status]
  return `    <testcase classname="${escapeXml(suite)}" name="${escapeXml(name)}" time="${durationMs / 1000}">${inner}</testcase>`
}

export function toJunit({ cases }: RunSummary): string {
  const totals = (of: CaseResult[]) =>
    `tests="${of.length}" failures="${countOf(of, 'failed')}" skipped="${countOf(of, 'skipped')}"`
  const suites = [...new Set(cases.map(({ suite }) => suite))].flatMap((suite) => {
    const own = cases.filter((each) => each.suite === suite)
    return [
      `  <testsuite name="${escapeXml(suite)}" ${totals(own)}>`,
      ...own.map(toTestcase),
      '  </testsuite>',
    ]
  })
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals(cases)}>`,
    ...suites,
    '</testsuites>\n',
  ].join('\n')
}

export function toCoverageTable(coverage: Map<string, LineCounts>, root: string): string {
  const row = (hit: number, total: number, name: string) =>
    `${(total === 0 ? 100 : (100 * hit) / total).toFixed(1).padStart(6)}%  ${name}`
  const sum = (count: (lines: LineCounts) => number) =>
    [...coverage.values()].reduce((total, lines) => total + count(lines), 0)
  const rows = [...coverage].map(([file, lines]) =>
    row(linesHit(lines), lines.size, path.relative(root, file)),
  )
  return [
    '',
    ...rows,
    row(
      sum(linesHit),
      sum(({ size }) => size),
      'of all lines',
    ),
  ].join('\n')
}
