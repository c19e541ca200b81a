import { statSync } from 'node:fs'
import path from 'node:path'
import type { Command } from 'commander'
import type { LintOptions } from '../arkts/lint/config.js'
import type { LintReport } from '../arkts/lint/index.js'
import { printLine } from '../util/terminal.js'

function printRulesOff({ off, fileCount }: LintReport): void {
  printLine(
    `${off.length} of the six promise rules did not run. Pass --all-rules, or put these in the config's "rules":`,
  )
  for (const { turnOn, fileCount: skipped } of off)
    printLine(`  ${turnOn},${skipped < fileCount ? ` // off in ${skipped} of the files` : ''}`)
}

export function defineLint(program: Command): void {
  program
    .command('lint')
    .description("apply the promise rules in a HarmonyOS project's code-linter.json5 or .json")
    .argument('[dir]', 'the project', '.')
    .option('--all-rules', 'also apply the promise rules that the config leaves off')
    .option('--json', 'print the report as JSON')
    .action(async (dir: string, { json, allRules }: LintOptions & { json?: boolean }) => {
      if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory())
        throw new Error(`${dir}: no such folder`)
      const report = (await import('../arkts/lint/index.js')).lintProject(path.resolve(dir), {
        allRules,
      })
      const { fileCount, problems, unapplied, off } = report
      if (fileCount === 0) throw new Error(`there is no file to lint in ${dir}`)
      const errors = problems.filter(({ severity }) => severity === 'error').length
      process.exitCode = errors > 0 ? 1 : 0
      if (json) return printLine(JSON.stringify(report))
      for (const { file, line, column, severity, message, rule } of problems)
        printLine(`${path.join(dir, file)}:${line}:${column}: ${severity}: ${message} (${rule})`)
      if (unapplied.length > 0)
        printLine(`Not applied, except for any promise rules in them: ${unapplied.join(', ')}`)
      if (off.length > 0) printRulesOff(report)
      const caveat = off.length > 0 ? `, ${off.length} of 6 rules off` : ''
      printLine(
        `${fileCount} files, ${errors} errors, ${problems.length - errors} warnings${caveat}`,
      )
    })
}
