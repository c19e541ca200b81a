import { currentProcess } from '../../../device/current.js'
import { AbilityDelegator } from './delegator.js'

export * as default from './index.js'
export { type AbilityDelegator, AbilityLifecycleState, type AbilityMonitor } from './delegator.js'
export type { ShellCmdResult } from './shell.js'

export interface AbilityDelegatorArgs {
  bundleName: string
  parameters: Record<string, string>
  testCaseNames: string
  testRunnerClassName: string
}

/** @internal What `aa test` was given, which the runner fills in. */
export class TestArguments {
  parameters: Record<string, string> = {}
}

export function getAbilityDelegator(): AbilityDelegator {
  return currentProcess().local(AbilityDelegator)
}

export function getArguments(): AbilityDelegatorArgs {
  const { app, device } = currentProcess()
  const parameters: Record<string, string> = {
    '-b': app.bundleName,
    ...device.service(TestArguments).parameters,
  }
  return {
    bundleName: app.bundleName,
    parameters,
    testCaseNames: '',
    testRunnerClassName: parameters['-s unittest'] ?? 'OpenHarmonyTestRunner',
  }
}
