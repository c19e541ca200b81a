import { openSync, readdirSync, readFileSync, statSync } from 'node:fs'

import { Descriptors } from '../../device/descriptors.js'
import type { AppProcess } from '../../device/process.js'
import { invalidPath, type Lookup } from './lookup.js'

export interface RawFileDescriptor {
  fd: number
  offset: number
  length: number
}

/** The managers of a process share one descriptor for each file. */
class OpenRawFiles {
  readonly fdByHostPath = new Map<string, number>()
}

/** The rawfile folder, as one manager sees it. */
export class RawFiles {
  constructor(
    private readonly process: AppProcess,
    private readonly lookup: Lookup,
  ) {}

  content(name: string): Uint8Array {
    return new Uint8Array(readFileSync(this.#file(name)))
  }

  list(name: string): string[] {
    const folders = this.lookup.raw(name, 'folder')
    return [...new Set(folders.flatMap((folder) => readdirSync(folder)))].sort()
  }

  isFolder(name: string): boolean {
    return statSync(this.lookup.raw(name)[0]).isDirectory()
  }

  open(name: string): RawFileDescriptor {
    const hostPath = this.#file(name)
    const fd =
      this.#liveFd(hostPath) ??
      this.#descriptors.add({ hostFd: openSync(hostPath, 'r'), hostPath, path: name })
    this.#opened.set(hostPath, fd)
    return { fd, offset: 0, length: statSync(hostPath).size }
  }

  close(name: string): void {
    const hostPath = this.#file(name)
    const fd = this.#liveFd(hostPath)
    if (!this.#opened.delete(hostPath)) throw invalidPath(`${name} is not open`)
    if (fd !== undefined) this.#descriptors.close(fd)
  }

  get #descriptors(): Descriptors {
    return this.process.local(Descriptors)
  }

  get #opened(): Map<string, number> {
    return this.process.local(OpenRawFiles).fdByHostPath
  }

  #file(name: string): string {
    return this.lookup.raw(name, 'file')[0]
  }

  /** The app may have closed it through `fs`, and its number may have gone to another file. */
  #liveFd(hostPath: string): number | undefined {
    const fd = this.#opened.get(hostPath)
    if (fd === undefined || !this.#descriptors.has(fd)) return undefined
    return this.#descriptors.get(fd).hostPath === hostPath ? fd : undefined
  }
}
