import { type Command, Option } from 'commander'

import type { BuildChoice } from '../arkts/project/build.js'
import { DEVICE_TYPES, type DeviceType } from '../device/model.js'
import type { DeviceConfig } from '../testing/device-config.js'
import { collect } from './arguments.js'

/** The flags that `test` and `run` share. */
export interface DeviceFlags extends BuildChoice {
  with?: string[]
  deviceType?: DeviceType
  allowAll?: boolean
  realNetwork?: boolean
  config?: string
}

export function addDeviceFlags(command: Command): Command {
  return command
    .option('--product <name>', 'the product of build-profile.json5 (default: default)')
    .option('--build-mode <name>', 'its build mode (default: debug)')
    .option('--with <dir>', 'install another project too (repeatable)', collect(String))
    .addOption(new Option('--device-type <type>', 'the kind of device').choices(DEVICE_TYPES))
    .option('--allow-all', 'turn notifications on, and grant the permissions that are requested')
    .option('--real-network', 'let requests reach any host, and not only routes and loopback')
    .option('--config <file>', "the device's settings (default: the project's ohkits.config.json5)")
}

/** The config file's settings, with the flags' over them. */
export async function configFor(dir: string, flags: DeviceFlags): Promise<DeviceConfig> {
  const { readDeviceConfig } = await import('../testing/device-config.js')
  const { config, deviceType, allowAll, realNetwork } = flags
  return {
    ...readDeviceConfig(dir, config),
    ...(deviceType && { deviceType }),
    ...(realNetwork && { realNetwork }),
    ...(allowAll && { allowAll, notifications: true }),
  }
}
