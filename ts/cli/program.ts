import { createRequire } from 'node:module'
import { Command, CommanderError } from 'commander'

import { printError } from '../util/terminal.js'
import { defineExplore } from './explore.js'
import { defineJobs } from './jobs.js'
import { defineLint } from './lint.js'
import { defineResample } from './resample.js'
import { defineRun } from './run.js'
import { defineTag } from './tag.js'
import { defineTest } from './test.js'
import { defineTranscribe } from './transcribe.js'
import { defineVad } from './vad.js'

const EXIT_FAILURE = 1
const EXIT_USAGE = 2

const { version } = createRequire(import.meta.url)('../../package.json') as { version: string }

const program = new Command('ohkits')
  .description('HarmonyOS kits for Node.js')
  .version(version)
  .addHelpText('after', '\nExit codes: 0 success, 1 the work failed, 2 wrong usage.')
  .showHelpAfterError('(add --help for usage)')
  .exitOverride()

const COMMANDS = [
  defineTag,
  defineResample,
  defineVad,
  defineTranscribe,
  defineJobs,
  defineTest,
  defineRun,
  defineExplore,
  defineLint,
]
for (const define of COMMANDS) define(program)

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has all it wants.
  if (error.code === 'EPIPE') process.exit(0)
  printError(`ohkits: cannot write the output: ${error.message}`)
  process.exit(EXIT_FAILURE)
})

try {
  await program.parseAsync()
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE
  } else {
    printError(`ohkits: ${error instanceof Error ? error.message : String(error)}`)
    process.exitCode = EXIT_FAILURE
  }
}
