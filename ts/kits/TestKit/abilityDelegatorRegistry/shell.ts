import type { AppProcess } from '../../../device/process.js'
import { notBuilt } from '../../../device/unbuilt.js'
import { AbilityManager } from '../../AbilityKit/system/manager.js'

export interface ShellCmdResult {
  stdResult: string
  exitCode: number
}

/** The few commands that tests use to drive abilities. Nothing ever reaches the host's shell. */
export async function runCommand({ device }: AppProcess, command: string): Promise<ShellCmdResult> {
  const [program, verb, ...args] = command.trim().split(/\s+/)
  const option = (flag: string) => (args.includes(flag) ? args[args.indexOf(flag) + 1] : undefined)
  if (program === 'aa' && verb === 'force-stop') {
    await device.apps.get(args[0] ?? '')?.kill()
    return { stdResult: 'force stop process successfully.\n', exitCode: 0 }
  }
  if (program !== 'aa' || verb !== 'start') notBuilt(`the shell command ${program}`)
  try {
    await device.service(AbilityManager).start({
      bundleName: option('-b'),
      abilityName: option('-a'),
      moduleName: option('-m'),
      action: option('-A'),
      uri: option('-U'),
    })
  } catch (error) {
    // An app that throws as it loads has crashed. The command itself fails only for a bad want.
    if (!('code' in (error as Error))) device.apps.get(option('-b') ?? '')?.running?.crash(error)
    return {
      stdResult: `error: failed to start ability.\n${(error as Error).message}\n`,
      exitCode: 1,
    }
  }
  return { stdResult: 'start ability successfully.\n', exitCode: 0 }
}
