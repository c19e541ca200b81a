import { execFile } from 'node:child_process'
import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { promisify } from 'node:util'
import * as v from 'valibot'

import { BusinessError, withStringCode } from '../../../device/business-error.js'
import { Api } from '../../../device/operation.js'
import { complete } from '../../../device/stand-ins.js'
import { cover, size } from '../../../system/images/bitmap.js'
import { PixelMap } from '../../../system/images/pixel-map.js'
import { ImageSource } from '../../../system/images/source.js'
import { isVideo, type MediaItem } from '../../../system/media/library.js'

export const api = new Api('photoAccessHelper', { noError: 'undefined', throwsStringCodes: true })

const INNER_FAILURE = 14000011
const NO_SUCH_MEMBER = 14000014
const THUMBNAIL = { width: 256, height: 256 }
const FFMPEG_TIMEOUT_MS = 30_000

export enum PhotoType {
  IMAGE = 1,
  VIDEO,
}

export enum PhotoKeys {
  URI = 'uri',
  PHOTO_TYPE = 'media_type',
  DISPLAY_NAME = 'display_name',
  SIZE = 'size',
  DATE_ADDED = 'date_added',
  DATE_MODIFIED = 'date_modified',
  DURATION = 'duration',
  WIDTH = 'width',
  HEIGHT = 'height',
  DATE_TAKEN = 'date_taken',
  ORIENTATION = 'orientation',
  FAVORITE = 'is_favorite',
  TITLE = 'title',
  DATE_ADDED_MS = 'date_added_ms',
  DATE_MODIFIED_MS = 'date_modified_ms',
  DATE_TAKEN_MS = 'date_taken_ms',
  MEDIA_SUFFIX = 'media_suffix',
}

const ALWAYS_FETCHED: string[] = [PhotoKeys.URI, PhotoKeys.PHOTO_TYPE, PhotoKeys.DISPLAY_NAME]

export function columnsOf(item: MediaItem): Record<PhotoKeys, string | number | boolean> {
  const { uri, name, size, width, height, durationMs, addedAt } = item
  const { name: title, ext } = path.parse(name)
  const seconds = Math.floor(addedAt / 1000)
  return {
    uri,
    size,
    width,
    height,
    title,
    duration: durationMs,
    display_name: name,
    media_suffix: ext.slice(1),
    media_type: isVideo(item) ? PhotoType.VIDEO : PhotoType.IMAGE,
    orientation: 0,
    is_favorite: false,
    date_added: seconds,
    date_modified: seconds,
    date_taken: seconds,
    date_added_ms: addedAt,
    date_modified_ms: addedAt,
    date_taken_ms: addedAt,
  }
}

async function firstFrame(file: string): Promise<Buffer> {
  const args = [
    '-v',
    'error',
    '-f',
    'mov',
    '-i',
    `file:${file}`,
    '-frames:v',
    '1',
    '-f',
    'image2pipe',
    '-c:v',
    'png',
    '-',
  ]
  try {
    return (
      await promisify(execFile)('ffmpeg', args, {
        encoding: 'buffer',
        maxBuffer: 2 ** 28,
        timeout: FFMPEG_TIMEOUT_MS,
      })
    ).stdout
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    throw new BusinessError(
      INNER_FAILURE,
      code === 'ENOENT'
        ? "A video's thumbnail needs ffmpeg. Install it, and put it on the PATH."
        : `ffmpeg could not read the video: ${message}`,
      { cause },
    )
  }
}

export class PhotoAsset {
  readonly uri: string
  readonly photoType: PhotoType
  readonly displayName: string
  readonly #item: MediaItem
  readonly #fetched: string[]

  /** @internal */
  constructor(item: MediaItem, fetchColumns: string[]) {
    this.uri = item.uri
    this.photoType = columnsOf(item).media_type as PhotoType
    this.displayName = item.name
    this.#item = item
    this.#fetched = [...ALWAYS_FETCHED, ...fetchColumns]
  }

  get(member: string): string | number | boolean {
    const value = this.#fetched.includes(member)
      ? columnsOf(this.#item)[member as PhotoKeys]
      : undefined
    if (value === undefined)
      throw withStringCode(
        new BusinessError(
          NO_SUCH_MEMBER,
          `Member is not a valid PhotoKey, or was not among fetchColumns: ${member}.`,
        ),
      )
    return value
  }

  getThumbnail = api.operation(
    'getThumbnail',
    [v.optional(size, THUMBNAIL)],
    async ({ device }, target) => {
      const decode = async () =>
        new ImageSource(
          await (isVideo(this.#item) ? firstFrame : readFile)(this.#item.file),
        ).decode()
      return new PixelMap(cover(await device.clock.hold(decode()), target))
    },
  ).async
}

complete(PhotoAsset.prototype, '@ohos.file.photoAccessHelper#photoAccessHelper.PhotoAsset')

export class FetchResult<T> {
  #items: T[] | undefined
  #at = -1

  /** @internal */
  constructor(items: T[]) {
    this.#items = items
  }

  getCount(): number {
    return this.#open.length
  }
  isAfterLast(): boolean {
    return this.#at >= this.#open.length - 1
  }
  close(): void {
    this.#items = undefined
  }

  getFirstObject = api.operation('getFirstObject', [], () => this.#goTo(0)).async
  getNextObject = api.operation('getNextObject', [], () => this.#goTo(this.#at + 1)).async
  getLastObject = api.operation('getLastObject', [], () => this.#goTo(this.#open.length - 1)).async
  getObjectByPosition = api.operation('getObjectByPosition', [v.number()], (_, index) =>
    this.#goTo(index),
  ).async
  getAllObjects = api.operation('getAllObjects', [], () => [...this.#open]).async

  get #open(): T[] {
    if (this.#items) return this.#items
    throw new BusinessError(INNER_FAILURE, 'The FetchResult is closed.')
  }

  #goTo(index: number): T {
    const item = this.#open[index]
    if (item === undefined)
      throw new BusinessError(
        INNER_FAILURE,
        `The FetchResult has ${this.#open.length} objects, and none at ${index}.`,
      )
    this.#at = index
    return item
  }
}

complete(FetchResult.prototype, '@ohos.file.photoAccessHelper#photoAccessHelper.FetchResult')
