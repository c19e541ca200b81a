import * as v from 'valibot'

import { parameterError } from '../../../device/business-error.js'
import type { AppProcess } from '../../../device/process.js'
import { complete } from '../../../device/stand-ins.js'
import { UriGrants } from '../../../device/uris.js'
import { integer } from '../../../util/validate.js'
import { anyContext } from '../../../system/context/origin.js'
import { DataSharePredicates } from '../../ArkData/dataSharePredicates/index.js'
import { Connection, NO_KEY } from '../../../system/database/connection.js'
import { ConflictResolution } from '../../../system/database/enums.js'
import { batchRequest, toRequest } from '../../../system/database/statements.js'
import { api, columnsOf, FetchResult, PhotoAsset, PhotoKeys } from './asset.js'
import { isVideo, type MediaItem, MediaLibrary } from '../../../system/media/library.js'

export * as default from './index.js'
export { type FetchResult, type PhotoAsset, PhotoKeys, PhotoType } from './asset.js'

const READ_ALL = 'ohos.permission.READ_IMAGEVIDEO'
const MAX_SELECTION = 500
const TEXT_COLUMNS = new Set([
  PhotoKeys.URI,
  PhotoKeys.DISPLAY_NAME,
  PhotoKeys.TITLE,
  PhotoKeys.MEDIA_SUFFIX,
])

export enum PhotoViewMIMETypes {
  IMAGE_TYPE = 'image/*',
  VIDEO_TYPE = 'video/*',
  IMAGE_VIDEO_TYPE = '*/*',
  MOVING_PHOTO_IMAGE_TYPE = 'image/movingPhoto',
}
export enum RecommendationType {
  QR_OR_BAR_CODE = 1,
  QR_CODE,
  BAR_CODE,
  ID_CARD,
  PROFILE_PICTURE,
  PASSPORT,
  BANK_CARD,
  DRIVER_LICENSE,
  DRIVING_LICENSE,
  FEATURED_SINGLE_PORTRAIT,
}

export class RecommendationOptions {
  recommendationType?: RecommendationType
}

export class BaseSelectOptions {
  MIMEType?: PhotoViewMIMETypes
  maxSelectNumber?: number
  isPhotoTakingSupported?: boolean
  isSearchSupported?: boolean
  isPreviewForSingleSelectionSupported?: boolean
  recommendationOptions?: RecommendationOptions
  preselectedUris?: string[]
}

export class PhotoSelectOptions extends BaseSelectOptions {
  isEditSupported?: boolean
  isOriginalSupported?: boolean
  subWindowName?: string
}

export class PhotoSelectResult {
  photoUris: string[] = []
  isOriginalPhoto = false
}

const selectOptions = v.optional(
  v.object({
    MIMEType: v.optional(v.enum(PhotoViewMIMETypes), PhotoViewMIMETypes.IMAGE_VIDEO_TYPE),
    maxSelectNumber: v.optional(integer(1, MAX_SELECTION), 50),
    isOriginalSupported: v.optional(v.boolean(), true),
    preselectedUris: v.optional(v.array(v.string()), []),
  }),
  {},
)
const fetchOptions = v.object({
  fetchColumns: v.array(v.string()),
  predicates: v.instance(DataSharePredicates),
})

export type FetchOptions = v.InferInput<typeof fetchOptions>

export class PhotoViewPicker {
  /** What the picker would not have offered is left out, and the device's log says so. */
  select = api.operation(
    'select',
    [selectOptions],
    async (caller, options): Promise<PhotoSelectResult> => {
      const library = caller.device.service(MediaLibrary)
      const choice = await library.choices.ask(caller)
      if (choice === undefined) return new PhotoSelectResult()
      const isOffered = (item: MediaItem) =>
        options.MIMEType === PhotoViewMIMETypes.IMAGE_VIDEO_TYPE ||
        isVideo(item) === (options.MIMEType === PhotoViewMIMETypes.VIDEO_TYPE)
      const chosen = [
        ...new Set([
          ...library.items.filter(
            ({ uri }) => options.preselectedUris.includes(uri) && isLent(caller, uri),
          ),
          ...choice.items,
        ]),
      ]
      const picked = chosen.filter(isOffered).slice(0, options.maxSelectNumber)
      for (const { name } of chosen.filter((item) => !picked.includes(item)))
        caller.device.log.warn('picker', `The options do not let the user pick ${name}.`)
      return {
        photoUris: picked.map((item) => library.lend(item, caller)),
        isOriginalPhoto: choice.isOriginal && options.isOriginalSupported,
      }
    },
  ).async
}

const isLent = (caller: AppProcess, uri: string) =>
  caller.local(UriGrants).find(uri, 'read') !== undefined

/** Predicates are SQL, so SQLite is what applies them. */
async function matching(
  { device }: AppProcess,
  items: MediaItem[],
  { conditions }: DataSharePredicates,
): Promise<MediaItem[]> {
  const connection = await Connection.open(device, {
    file: undefined,
    isReadOnly: false,
    key: NO_KEY,
  })
  try {
    await connection.command(
      `CREATE TABLE assets (${Object.values(PhotoKeys)
        .map((key) => `${key} ${TEXT_COLUMNS.has(key) ? 'TEXT' : 'INTEGER'}`)
        .join()})`,
    )
    if (items.length > 0)
      await connection.run(
        batchRequest('assets', items.map(columnsOf), ConflictResolution.ON_CONFLICT_NONE),
      )
    const { cells } = await connection.run(toRequest(conditions.select('assets', ['rowid'])))
    return Array.from(cells.numbers, (rowId) => items[rowId - 1]!)
  } catch (error) {
    throw parameterError(`The predicates cannot be applied. ${(error as Error).message}`)
  } finally {
    await connection.close()
  }
}

class PhotoAccessHelper {
  /** With no permission, an app finds only what the user has picked for it. */
  getAssets = api.operation(
    'getAssets',
    [fetchOptions],
    async (caller, { fetchColumns, predicates }) => {
      const library = caller.device.service(MediaLibrary)
      const visible = library.items.filter(
        ({ uri }) => caller.app.hasPermission(READ_ALL) || isLent(caller, uri),
      )
      const found = await matching(caller, visible, predicates)
      if (found.length === 0) caller.app.requirePermission(READ_ALL)
      for (const item of found) library.lend(item, caller)
      return new FetchResult(found.map((item) => new PhotoAsset(item, fetchColumns)))
    },
  ).async

  /** It holds nothing between calls. */
  release = api.operation('release', [], () => undefined).async
}

complete(
  PhotoAccessHelper.prototype,
  '@ohos.file.photoAccessHelper#photoAccessHelper.PhotoAccessHelper',
)

export type { PhotoAccessHelper }
export const getPhotoAccessHelper = api.operation(
  'getPhotoAccessHelper',
  [anyContext],
  () => new PhotoAccessHelper(),
).sync
