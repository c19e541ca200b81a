import { fstatSync, readSync } from 'node:fs'

import { BusinessError } from '../../../device/business-error.js'
import { Descriptors } from '../../../device/descriptors.js'
import type { AppProcess } from '../../../device/process.js'
import { isMp4, type Read, readMovie, type VideoFacts } from '../../../system/media/mp4.js'
import { PlayerService } from './service.js'

export const IO_ERROR = 5400103
const UNSUPPORTED_FORMAT = 5400106

export interface AVFileDescriptor {
  fd: number
  offset?: number | undefined
  length?: number | undefined
}

/** A source is examined when it is set, since the app may then close its file. */
export interface Source {
  name: string
  /** Its duration and size, or why they are unknown. */
  facts: VideoFacts | string
  isRemote?: boolean
}

function wavDuration(read: Read, size: number): number {
  let bytesPerSecond = 0
  for (let at = 12; at + 8 <= size;) {
    const header = read(at, 20)
    const [id, length] = [header.toString('latin1', 0, 4), header.readUInt32LE(4)]
    if (id === 'fmt ') bytesPerSecond = header.readUInt32LE(16)
    if (id === 'data' && bytesPerSecond > 0)
      return Math.round((1000 * Math.min(length, size - at - 8)) / bytesPerSecond)
    at += 8 + length + (length % 2)
  }
  throw new Error('it has no samples')
}

function examine(read: Read, size: number): VideoFacts | string {
  try {
    if (isMp4(read)) return readMovie(read, size)
    if (read(8, 4).toString('latin1') !== 'WAVE') return 'it is neither WAV nor MP4'
    return { width: 0, height: 0, durationMs: wavDuration(read, size) }
  } catch (error) {
    return (error as Error).message
  }
}

export function fileSource(
  owner: AppProcess,
  { fd, offset = 0, length = -1 }: AVFileDescriptor,
): Source | undefined {
  if (!owner.local(Descriptors).has(fd)) return undefined
  const { hostFd, path } = owner.local(Descriptors).get(fd)
  const read: Read = (position, wanted) => {
    const bytes = Buffer.alloc(wanted)
    return bytes.subarray(0, readSync(hostFd, bytes, 0, wanted, offset + position))
  }
  const rest = fstatSync(hostFd).size - offset
  return { name: path, facts: examine(read, length > 0 ? Math.min(length, rest) : rest) }
}

export function urlSource(owner: AppProcess, url: string): Source | undefined {
  if (/^https?:\/\//.test(url))
    return { name: url, facts: 'streams are not fetched', isRemote: true }
  const [, fd, query] = /^fd:\/\/(\d+)(\?.*)?$/.exec(url) ?? []
  if (fd === undefined) return undefined
  const range = new URLSearchParams(query)
  return fileSource(owner, {
    fd: Number(fd),
    offset: Number(range.get('offset')),
    length: Number(range.get('size')),
  })
}

export function factsOf(
  { app, device }: AppProcess,
  { name, facts, isRemote }: Source,
): VideoFacts {
  if (isRemote) app.requirePermission('ohos.permission.INTERNET')
  const read = typeof facts === 'string' ? { width: 0, height: 0, durationMs: 0 } : facts
  const durationMs = device.service(PlayerService).durationOf(name) ?? read.durationMs
  if (durationMs > 0) return { ...read, durationMs }
  const reason = typeof facts === 'string' ? facts : 'it is empty'
  throw new BusinessError(
    UNSUPPORTED_FORMAT,
    `The duration of ${name} is unknown: ${reason}. Give it with device.players.setDuration(${JSON.stringify(name)}, ms).`,
  )
}
