import type { AppProcess } from '../../../device/process.js'
import { notBuilt } from '../../../device/unbuilt.js'
import type { Want } from '../../../system/wants/want.js'
import { startAbility } from './start-ability.js'

export interface ShellCmdResult {
  stdResult: string
  exitCode: number
}

/** The flags of `aa start` that take a key and a value, and how each reads its value. */
const PARAMETER_FLAGS = new Map<string, (text: string) => string | number | boolean>([
  ['--ps', String],
  ['--pi', Number],
  ['--pb', (text) => /^t(rue)?$/i.test(text)],
])

/** Splits at white space, except within quotes. */
function wordsOf(command: string): string[] {
  const words = command.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []
  return words.map((word) => word.replace(/(["'])(.*?)\1/g, '$2'))
}

function wantOf(args: string[]): Want {
  const options = new Map<string, string>()
  const entities: string[] = []
  const parameters: Record<string, string | number | boolean> = {}
  for (let at = 0; at < args.length; at++) {
    const [flag = '', first = '', second = ''] = args.slice(at)
    const read = PARAMETER_FLAGS.get(flag)
    if (read) {
      parameters[first] = read(second)
      at += 2
    } else if (flag === '--psn') parameters[first] = ''
    else if (flag === '-e') entities.push(first)
    else if (flag.startsWith('-')) options.set(flag, first)
  }
  return {
    bundleName: options.get('-b'),
    abilityName: options.get('-a'),
    moduleName: options.get('-m'),
    action: options.get('-A'),
    uri: options.get('-U'),
    type: options.get('-t'),
    entities,
    parameters,
  }
}

/** The few commands that tests use to drive abilities. Nothing ever reaches the host's shell. */
export async function runCommand({ device }: AppProcess, command: string): Promise<ShellCmdResult> {
  const [program, verb, ...args] = wordsOf(command)
  if (program !== 'aa') notBuilt(`the shell command ${program}`)
  if (verb === 'force-stop') {
    await device.apps.get(args[0] ?? '')?.kill()
    return { stdResult: 'force stop process successfully.\n', exitCode: 0 }
  }
  if (verb !== 'start') notBuilt(`the shell command aa ${verb}`)
  try {
    await startAbility(device, wantOf(args))
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error)
    return { stdResult: `error: failed to start ability.\n${reason}\n`, exitCode: 1 }
  }
  return { stdResult: 'start ability successfully.\n', exitCode: 0 }
}
