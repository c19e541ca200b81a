import { BusinessError } from '../../../device/business-error.js'
import type { Device } from '../../../device/device.js'
import { AuthenticationService, type Credential } from '../../../system/authentication/service.js'
import { AuthTrustLevel, UserAuthResultCode, UserAuthType } from './enums.js'

export const ACCESS_BIOMETRIC = 'ohos.permission.ACCESS_BIOMETRIC'

export interface EnrolledState {
  credentialDigest: number
  credentialCount: number
}

const CREDENTIALS_BY_TYPE = new Map<number, Credential>([
  [UserAuthType.PIN, 'pin'],
  [UserAuthType.FACE, 'face'],
  [UserAuthType.FINGERPRINT, 'fingerprint'],
])

export function credentialOf(type: number): Credential {
  const credential = CREDENTIALS_BY_TYPE.get(type)
  if (credential) return credential
  const message = `The authentication type is not supported: ${type}.`
  throw new BusinessError(UserAuthResultCode.TYPE_NOT_SUPPORT, message)
}

export function requireTrustLevel(level: number): void {
  if (level in AuthTrustLevel) return
  const message = `The authentication trust level is not supported: ${level}.`
  throw new BusinessError(UserAuthResultCode.TRUST_LEVEL_NOT_SUPPORT, message)
}

export function enrolledState(device: Device, type: number): EnrolledState {
  const credential = credentialOf(type)
  const credentialDigest = device.service(AuthenticationService).digestOf(credential)
  if (credentialDigest !== undefined) return { credentialDigest, credentialCount: 1 }
  const message = `The type of credential has not been enrolled: ${credential}.`
  throw new BusinessError(UserAuthResultCode.NOT_ENROLLED, message)
}
