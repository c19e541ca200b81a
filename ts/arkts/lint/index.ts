import path from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import type * as ESLint from 'eslint'

import { loadPeer } from '../../util/optional-peer.js'
import { type LintOptions, planLint, PROMISE_RULES, type RuleOff } from './config.js'
import { ArkProgram, FEATURE, virtualName } from './program.js'

export interface Problem {
  /** From the project's root. */
  file: string
  line: number
  column: number
  severity: 'error' | 'warning'
  rule: string
  message: string
}

export interface LintReport {
  fileCount: number
  problems: Problem[]
  unapplied: string[]
  /** The promise rules that did not run, on some files or on all. */
  off: RuleOff[]
}

/** Applies the typed promise rules that a project's code-linter file asks for. */
export function lintProject(root: string, options?: LintOptions): LintReport {
  const { files, unapplied, off } = planLint(root, options)
  const { Linter } = loadPeer<typeof ESLint>('eslint', FEATURE)
  const sources = new ArkProgram([...files.keys()])
  const { parser, plugin } = loadPeer<{
    parser: ESLint.Linter.Parser
    plugin: ESLint.ESLint.Plugin
  }>('typescript-eslint', FEATURE)
  const linter = new Linter({ cwd: root })

  const problems = [...files].flatMap(([file, rules]) => {
    const code = sources.rewritten(virtualName(file))
    const map = new TraceMap(code.generateMap({ source: 'source', hires: true }).toString())
    const config = {
      files: ['**/*.ts'],
      languageOptions: {
        parser,
        parserOptions: { programs: [sources.program], tsconfigRootDir: root },
      },
      linterOptions: { reportUnusedDisableDirectives: false },
      plugins: { '@typescript-eslint': plugin },
      rules: rules as ESLint.Linter.RulesRecord,
    }
    return linter
      .verify(code.toString(), config, virtualName(file))
      .filter(({ ruleId, fatal }) => fatal ?? PROMISE_RULES.includes(ruleId ?? ''))
      .map(({ line, column, severity, ruleId, message }): Problem => {
        const place = originalPositionFor(map, { line, column: column - 1 })
        return {
          file: path.relative(root, file),
          line: place.line ?? line,
          column: (place.column ?? 0) + 1,
          severity: severity === 2 ? 'error' : 'warning',
          rule: ruleId ?? 'syntax',
          message,
        }
      })
  })
  return { fileCount: files.size, problems, unapplied, off }
}
