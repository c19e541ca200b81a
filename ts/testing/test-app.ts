import type { App } from '../device/app.js'

export interface AppContext {
  applicationInfo: { name: string; uid: number; accessTokenId: number }
}

/** An app installed on a test device. */
export class TestApp {
  /** @internal */
  readonly installed: App

  /** @internal */
  constructor(installed: App) {
    this.installed = installed
  }

  get bundleName(): string {
    return this.installed.bundleName
  }

  /** Runs `work` as this app: the kit calls in it, and in all that it starts, are the app's. */
  async run<T>(work: (context: AppContext) => T | Promise<T>): Promise<T> {
    const { bundleName: name, uid, tokenId: accessTokenId } = this.installed
    return this.installed
      .start()
      .run(async () => work({ applicationInfo: { name, uid, accessTokenId } }))
  }

  /** Ends the app's process at once. Its timers, listeners and memory go; what it stored stays. */
  async kill(): Promise<void> {
    await this.installed.kill()
  }
}
