import type { AppProcess } from '../../../device/process.js'

export class Context {
  /** @internal */
  readonly process: AppProcess

  /** @internal */
  constructor(process: AppProcess) {
    this.process = process
  }

  get applicationInfo(): { name: string; uid: number; accessTokenId: number } {
    const { bundleName: name, uid, tokenId: accessTokenId } = this.process.app
    return { name, uid, accessTokenId }
  }
}
