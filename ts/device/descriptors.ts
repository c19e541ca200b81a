import { closeSync } from 'node:fs'

import type { AppProcess } from './process.js'
import { systemError } from './sandbox.js'

/** Above standard input, output and error, and well away from the small numbers that bugs pass. */
const FIRST_FD = 20

/** An open file. Descriptors that were duplicated share one, and so their position. */
export interface OpenFile {
  readonly hostFd: number
  readonly hostPath: string
  /** As the app knows it. */
  readonly path: string
  readonly appends?: boolean
  /** Kept here because Node cannot seek. */
  position: number
  references: number
  readonly onClose: (() => void)[]
}

/** A process's file descriptors. They are its own numbers, so it can reach no file of the host's. */
export class Descriptors {
  readonly #files = new Map<number, OpenFile>()
  #next = FIRST_FD

  constructor(process: AppProcess) {
    process.onExit(() => [...this.#files.keys()].forEach((fd) => this.close(fd)))
  }

  add(file: Pick<OpenFile, 'hostFd' | 'hostPath' | 'path' | 'appends'>): number {
    return this.share({ ...file, position: 0, references: 0, onClose: [] })
  }

  /** A new descriptor for a file that this process or another has open. */
  share(file: OpenFile): number {
    file.references++
    this.#files.set(this.#next, file)
    return this.#next++
  }

  has(fd: number): boolean {
    return this.#files.has(fd)
  }

  get(fd: number): OpenFile {
    const file = this.#files.get(fd)
    if (file) return file
    throw systemError('EBADF', `${fd} is not an open file`)
  }

  close(fd: number): void {
    const file = this.get(fd)
    this.#files.delete(fd)
    release(file)
  }
}

/** Gives up one reference to a file, and closes it with the last. */
export function release(file: OpenFile): void {
  if (--file.references > 0) return
  closeSync(file.hostFd)
  for (const callback of file.onClose) callback()
}
