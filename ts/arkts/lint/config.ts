import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'

import { listOf, readConfig } from '../project/config-file.js'

const PLUGIN = '@typescript-eslint/'

export const PROMISE_RULES = [
  'await-thenable',
  'no-floating-promises',
  'no-misused-promises',
  'promise-function-async',
  'require-await',
  'return-await',
].map((name) => PLUGIN + name)

/** The promise rules that each of DevEco's rule sets turns on. */
const RULE_SETS = new Map([
  [`plugin:${PLUGIN}all`, PROMISE_RULES],
  [`plugin:${PLUGIN}recommended`, [`${PLUGIN}await-thenable`]],
])

const NEVER_LINTED = /^(\..*|node_modules|oh_modules|build)$/

const level = v.pipe(
  v.picklist(['off', 'suggestion', 'warn', 'error', 0, 1, 2, 3]),
  v.transform((given) =>
    given === 'off' || given === 0 ? 0 : given === 'error' || given === 2 ? 2 : 1,
  ),
)
const setting = v.union([
  v.pipe(
    level,
    v.transform((severity) => [severity]),
  ),
  v.tupleWithRest([level], v.unknown()),
])
const rules = v.optional(v.record(v.string(), setting), {})

const configFile = v.object({
  files: v.optional(v.array(v.string()), ['**/*.ets']),
  ignore: listOf(v.string()),
  ruleSet: listOf(v.string()),
  rules,
  overrides: listOf(v.object({ files: listOf(v.string()), excluded: listOf(v.string()), rules })),
})

export type Rules = Record<string, unknown[]>

export interface RuleOff {
  rule: string
  /** How many files it does not check. */
  fileCount: number
  /** The entry of the config's `rules` that turns it on. */
  turnOn: string
}

export interface LintOptions {
  /** Makes errors of the promise rules that the config leaves off. */
  allRules?: boolean
}

export interface LintPlan {
  /** Each file to check, with its rules. */
  files: Map<string, Rules>
  /** The rules and rule sets that are asked for, and that ohkits does not apply in full. */
  unapplied: string[]
  off: RuleOff[]
}

function matchesAny(globs: string[], relative: string): boolean {
  const parts: Record<string, string> = {
    '**/': '(?:.*/)?',
    '**': '.*',
    '*': '[^/]*',
    '?': '[^/]',
    '{': '(?:',
    ',': '|',
    '}': ')',
  }
  const toSource = (glob: string) =>
    glob.replace(/^\.\//, '').replace(/\*\*\/?|[^\w/]/g, (part) => parts[part] ?? `\\${part}`)
  return globs.some((glob) => new RegExp(`^${toSource(glob)}(/|$)`).test(relative))
}

function sourcesIn(dir: string): string[] {
  return readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(dir, entry.name)
    if (entry.isDirectory()) return NEVER_LINTED.test(entry.name) ? [] : sourcesIn(file)
    return /(?<!\.d)\.e?ts$/.test(entry.name) ? [file] : []
  })
}

const offAmong = (rules: Rules) => PROMISE_RULES.filter((name) => !rules[name]?.[0])

function rulesOff(perFile: Rules[]): RuleOff[] {
  const skipped = perFile.flatMap(offAmong)
  return PROMISE_RULES.map((rule) => ({
    rule,
    fileCount: skipped.filter((each) => each === rule).length,
    turnOn: `"${rule}": "error"`,
  })).filter(({ fileCount }) => fileCount > 0)
}

/** With no code-linter file, all six rules apply to every .ets file. */
export function planLint(root: string, { allRules }: LintOptions = {}): LintPlan {
  const file = ['code-linter.json5', 'code-linter.json']
    .map((name) => path.join(root, name))
    .find((each) => existsSync(each))
  const config = file
    ? readConfig(file, configFile)
    : v.parse(configFile, {
        rules: Object.fromEntries(PROMISE_RULES.map((name) => [name, 'error'])),
      })
  const fromSets: Rules = Object.fromEntries(
    config.ruleSet.flatMap((set) => RULE_SETS.get(set) ?? []).map((name) => [name, [1]]),
  )

  const files = new Map<string, Rules>()
  for (const source of sourcesIn(root).sort()) {
    const relative = path.relative(root, source).replaceAll(path.sep, '/')
    if (!matchesAny(config.files, relative) || matchesAny(config.ignore, relative)) continue
    const overrides = config.overrides.filter(
      (each) => matchesAny(each.files, relative) && !matchesAny(each.excluded, relative),
    )
    const settings = [fromSets, config.rules, ...overrides.map((each) => each.rules)].flatMap(
      (each) => Object.entries<unknown[]>(each),
    )
    const chosen = Object.fromEntries(settings.filter(([name]) => PROMISE_RULES.includes(name)))
    if (allRules) for (const name of offAmong(chosen)) chosen[name] = [2]
    files.set(source, chosen)
  }

  const named = [config, ...config.overrides].flatMap((each) => Object.entries(each.rules))
  const unknown = named
    .filter(([name, [severity]]) => severity !== 0 && !PROMISE_RULES.includes(name))
    .map(([name]) => name)
  return {
    files,
    unapplied: [...new Set([...config.ruleSet, ...unknown])],
    off: rulesOff([...files.values()]),
  }
}
