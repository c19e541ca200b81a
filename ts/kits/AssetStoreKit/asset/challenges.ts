import { randomBytes } from 'node:crypto'

import { BusinessError } from '../../../device/business-error.js'
import type { AppProcess } from '../../../device/process.js'
import { AuthenticationService } from '../../../system/authentication/service.js'
import { CHALLENGE_BYTES } from './attributes.js'
import { ErrorCode } from './enums.js'

const MOST_CHALLENGES = 16

/** The challenges that `preQuery` has given one process, until they expire or `postQuery`. */
export class Challenges {
  #issued: { challenge: Buffer; expiresAt: number }[] = []

  constructor(private readonly owner: AppProcess) {}

  issue(validSeconds: number): Uint8Array {
    this.#dropExpired()
    if (this.#issued.length >= MOST_CHALLENGES) {
      const message = `The cache exceeds the limit of ${MOST_CHALLENGES}. Call postQuery after each preQuery.`
      throw new BusinessError(ErrorCode.LIMIT_EXCEEDED, message)
    }
    const challenge = randomBytes(CHALLENGE_BYTES)
    this.#issued.push({ challenge, expiresAt: this.owner.device.clock.now() + validSeconds * 1000 })
    return new Uint8Array(challenge)
  }

  requireAnswered(challenge: Uint8Array, token: Uint8Array): void {
    this.#dropExpired()
    if (!this.#issued.some((each) => each.challenge.equals(challenge)))
      throw accessDenied('The challenge is not from preQuery, or has expired.')
    if (!this.owner.device.service(AuthenticationService).proves(token, challenge))
      throw accessDenied('The token is not one that userAuth gave for this challenge.')
  }

  withdraw(challenge: Uint8Array): void {
    this.#issued = this.#issued.filter((each) => !each.challenge.equals(challenge))
  }

  #dropExpired(): void {
    const now = this.owner.device.clock.now()
    this.#issued = this.#issued.filter(({ expiresAt }) => expiresAt > now)
  }
}

function accessDenied(reason: string): BusinessError {
  return new BusinessError(ErrorCode.ACCESS_DENIED, `Access denied. ${reason}`)
}
