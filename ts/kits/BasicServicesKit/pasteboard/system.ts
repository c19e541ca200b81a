import * as v from 'valibot'

import { BusinessError, notSupported } from '../../../device/business-error.js'
import { callable } from '../../../device/operation.js'
import { SecurePaste } from '../../../device/permissions/secure-paste.js'
import type { AppProcess } from '../../../device/process.js'
import { Subscriptions } from '../../../device/subscriptions.js'
import { UnifiedData } from '../../ArkData/unifiedDataChannel/index.js'
import { PasteData, ShareOption } from './data.js'
import { hasPattern, Pattern } from './patterns.js'
import { type Clip, type Content, fulfilled, PasteboardService } from './service.js'
import { copyUnifiedData, toPasteData, toUnifiedData } from './unified.js'
import { api, mimeType } from './values.js'

const READ = 'ohos.permission.READ_PASTEBOARD'
const MANAGE = 'ohos.permission.MANAGE_PASTEBOARD_APP_SHARE_OPTION'
/** An app that targets an earlier API reads without the permission. */
const FIRST_GUARDED_API = 12
const ALREADY_SET = 12900006

const serviceOf = ({ device }: AppProcess) => device.service(PasteboardService)
const visible = (caller: AppProcess) => serviceOf(caller).visibleTo(caller.app)
const dataOf = (clip: Clip | undefined) => clip?.data.copy() ?? new PasteData([])

class Observers extends Subscriptions<{ update: [] }> {
  constructor(process: AppProcess) {
    super(process)
    const tell = () => queueMicrotask(() => this.emit('update'))
    process.onExit(serviceOf(process).updated.add(tell))
  }
}

function read(caller: AppProcess): Clip | undefined {
  const target = caller.app.manifest.declaration?.targetAPIVersion
  const isExempt = typeof target === 'number' && target % 1000 < FIRST_GUARDED_API
  if (!isExempt && !caller.local(SecurePaste).isGranted) caller.app.requirePermission(READ)
  return fulfilled(visible(caller))
}

function stamped(caller: AppProcess, data: PasteData): PasteData {
  const shareOption =
    serviceOf(caller).shareOptions.get(caller.app) ?? data.getProperty().shareOption
  return data.copy({ shareOption, timestamp: caller.device.clock.now() })
}

function writeUnified(caller: AppProcess, data: UnifiedData): void {
  const contentOf = (given: UnifiedData): Content => {
    const unified = Object.assign(copyUnifiedData(given), { properties })
    return { unified, data: stamped(caller, toPasteData(unified, caller.device.clock.now())) }
  }
  const { properties } = copyUnifiedData(data)
  const { getDelayData } = data.properties
  const [type = ''] = data.getTypes()
  const fetch = () => {
    const delayed = getDelayData && caller.deliver(getDelayData, type)
    return delayed instanceof UnifiedData ? caller.run(() => contentOf(delayed)) : undefined
  }
  serviceOf(caller).set({ ...contentOf(data), source: caller.app.bundleName, fetch })
}

const clear = api.operation('clearData', [], (caller) => serviceOf(caller).clear())
const has = api.operation('hasData', [], (caller) => visible(caller) !== undefined)
const get = api.operation('getData', [], (caller) => dataOf(read(caller)))
const set = api.operation('setData', [v.instance(PasteData)], (caller, data) =>
  serviceOf(caller).set({ data: stamped(caller, data), source: caller.app.bundleName }),
)
const setUnified = api.operation('setUnifiedData', [v.instance(UnifiedData)], writeUnified)
const getUnified = api.operation('getUnifiedData', [], (caller) => {
  const clip = read(caller)
  return clip?.unified ? copyUnifiedData(clip.unified) : toUnifiedData(dataOf(clip))
})

export class ProgressSignal {
  cancel(): void {
    // Only a paste from another device lasts long enough to be cancelled.
  }
}

const update = v.literal('update')
const progressOptions = v.object({
  destUri: v.optional(v.string()),
  progressIndicator: v.number(),
  progressListener: v.optional(callable<(info: { progress: number }) => void>()),
})

export const systemPasteboard = {
  clear: clear.async,
  clearData: clear.async,
  clearDataSync: clear.sync,
  hasPasteData: has.async,
  hasData: has.async,
  hasDataSync: has.sync,
  getPasteData: get.async,
  getData: get.async,
  getDataSync: get.sync,
  setPasteData: set.async,
  setData: set.async,
  setDataSync: set.sync,
  getUnifiedData: getUnified.async,
  getUnifiedDataSync: getUnified.sync,
  setUnifiedData: setUnified.async,
  setUnifiedDataSync: setUnified.sync,

  on: api.operation('on', [update, callable<() => void>()], (caller, type, callback) =>
    caller.local(Observers).on(type, callback),
  ).sync,
  off: api.operation('off', [update, v.nullish(v.function())], (caller, type, callback) =>
    caller.local(Observers).off(type, callback),
  ).sync,

  /** A device has no neighbours. */
  isRemoteData: (): boolean => false,
  getDataSource: api.operation('getDataSource', [], (caller) => visible(caller)?.source ?? '').sync,
  getChangeCount: api.operation('getChangeCount', [], (caller) => serviceOf(caller).changeCount)
    .sync,
  getMimeTypes: api.operation(
    'getMimeTypes',
    [],
    (caller) => visible(caller)?.data.getMimeTypes() ?? [],
  ).async,
  hasDataType: api.operation(
    'hasDataType',
    [mimeType],
    (caller, type) => visible(caller)?.data.hasType(type) ?? false,
  ).sync,

  detectPatterns: api.operation(
    'detectPatterns',
    [v.pipe(v.array(v.enum(Pattern)), v.nonEmpty())],
    (caller, patterns) => {
      const clip = visible(caller)
      return [...new Set(patterns)]
        .filter((each) => clip && hasPattern(clip.data, each))
        .sort((a, b) => a - b)
    },
  ).async,

  getDataWithProgress: api.operation(
    'getDataWithProgress',
    [progressOptions],
    (caller, { destUri, progressListener }) => {
      const data = dataOf(read(caller))
      if (destUri && data.getPrimaryUri()) throw notSupported('Files are not copied to destUri.')
      if (progressListener) caller.deliver(progressListener, { progress: 100 })
      return data
    },
  ).async,

  setAppShareOptions: api.operation(
    'setAppShareOptions',
    [v.enum(ShareOption)],
    (caller, option) => {
      caller.app.requirePermission(MANAGE)
      const { shareOptions } = serviceOf(caller)
      if (shareOptions.has(caller.app))
        throw new BusinessError(ALREADY_SET, 'Settings already exist.')
      shareOptions.set(caller.app, option)
    },
  ).sync,
  removeAppShareOptions: api.operation('removeAppShareOptions', [], (caller) => {
    caller.app.requirePermission(MANAGE)
    serviceOf(caller).shareOptions.delete(caller.app)
  }).sync,
}
