import { statSync } from 'node:fs'
import path from 'node:path'
import type { Command } from 'commander'
import { printLine } from '../util/terminal.js'

export function defineLint(program: Command): void {
  program
    .command('lint')
    .description("apply the promise rules in a HarmonyOS project's code-linter.json5 or .json")
    .argument('[dir]', 'the project', '.')
    .option('--json', 'print the report as JSON')
    .action(async (dir: string, { json }: { json?: boolean }) => {
      if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory())
        throw new Error(`${dir}: no such folder`)
      const report = (await import('../arkts/lint/index.js')).lintProject(path.resolve(dir))
      const { fileCount, problems, unapplied } = report
      if (fileCount === 0) throw new Error(`there is no file to lint in ${dir}`)
      const errors = problems.filter(({ severity }) => severity === 'error').length
      process.exitCode = errors > 0 ? 1 : 0
      if (json) return printLine(JSON.stringify(report))
      for (const { file, line, column, severity, message, rule } of problems)
        printLine(`${path.join(dir, file)}:${line}:${column}: ${severity}: ${message} (${rule})`)
      if (unapplied.length > 0)
        printLine(`Not applied, beyond the six promise rules: ${unapplied.join(', ')}`)
      printLine(`${fileCount} files, ${errors} errors, ${problems.length - errors} warnings`)
    })
}
