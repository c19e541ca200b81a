import { existsSync, mkdirSync, rmSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

import { addon } from '../addon/index.js'
import type { Device } from './device.js'

const FOLDER = 'locks'
const RETRY_MS = 5

export interface Lock {
  release(): void
}

/**
 * Named locks among the processes that share a data folder. The system drops one when its holder
 * dies. On a device that does not share its files, every lock is free and costs nothing.
 */
export class Locks {
  readonly #held = new Set<string>()

  constructor(private readonly device: Device) {}

  /** Blocks until the lock is free, so `work` must be brief. It may take the same lock again. */
  holding<T>(name: string, work: () => T): T {
    if (this.#held.has(name) || !this.#areNeeded()) return work()
    const lock = addon().lockFile(this.#fileOf(name))
    this.#held.add(name)
    try {
      return work()
    } finally {
      this.#held.delete(name)
      lock.release()
    }
  }

  /** Waits for the lock without blocking. `work` must not take it again. */
  async holdingAsync<T>(name: string, work: () => T | Promise<T>): Promise<T> {
    if (!this.#areNeeded()) return work()
    const file = this.#fileOf(name)
    let lock
    while (!(lock = addon().tryLockFile(file))) await sleep(RETRY_MS)
    try {
      return await work()
    } finally {
      lock.release()
    }
  }

  /** Takes a lock if it is free. Its file goes when it is released, so names may be many. */
  claim(name: string): Lock | undefined {
    if (!this.#areNeeded()) return { release() {} }
    const file = this.#fileOf(name)
    // Otherwise one process could lock the file as another deletes it, and a third lock a new one.
    const guarded = <T>(work: () => T) => this.holding('claims', work)
    const lock = guarded(() => addon().tryLockFile(file))
    if (!lock) return undefined
    const release = () => {
      lock.release()
      rmSync(file, { force: true })
    }
    return { release: () => guarded(release) }
  }

  /** Makes their folder. Where nothing can be written, reading needs no lock. */
  #areNeeded(): boolean {
    const { dataDir, policies } = this.device
    if (!policies.sharesFiles) return false
    try {
      mkdirSync(path.join(dataDir, FOLDER), { recursive: true })
      return true
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EROFS' || !existsSync(dataDir)) return false
      throw error
    }
  }

  #fileOf(name: string): string {
    return path.join(this.device.dataDir, FOLDER, name)
  }
}
