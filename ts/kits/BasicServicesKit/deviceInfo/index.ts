import { currentProcess } from '../../../device/current.js'
import { API_VERSION } from '../../../device/model.js'

/** An object and not a namespace, because the type is that of the caller's device. */
const deviceInfo = {
  get deviceType(): string {
    return currentProcess().device.deviceType
  },
  manufacture: 'ohkits',
  brand: 'ohkits',
  marketName: 'ohkits virtual device',
  productSeries: 'ohkits',
  productModel: 'emulator',
  softwareModel: 'emulator',
  hardwareModel: 'emulator',
  abiList: 'arm64-v8a',
  osFullName: 'OpenHarmony-6.0.0.0',
  displayVersion: 'OpenHarmony 6.0',
  osReleaseType: 'Release',
  majorVersion: 6,
  seniorVersion: 0,
  featureVersion: 0,
  buildVersion: 0,
  sdkApiVersion: API_VERSION,
  firstApiVersion: API_VERSION,
  distributionOSName: 'OpenHarmony',
  distributionOSVersion: '6.0.0',
  distributionOSApiVersion: 60_000,
}

export default deviceInfo
