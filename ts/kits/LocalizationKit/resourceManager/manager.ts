import { openSync, readdirSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { Descriptors } from '../../../device/descriptors.js'
import { DPI_PER_DENSITY } from '../../../device/model.js'
import { Api, type Outputs, type Schemas } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import {
  formatResource,
  isResource,
  pluralForm,
  type Resource,
  type ResourceEntry,
  type ResourceType,
} from '../../../device/resources.js'
import { addUnbuiltMethods } from '../../../device/unbuilt.js'
import { ColorMode, DeviceType, Direction } from './enums.js'

const UNKNOWN_ID = 9001001
const WRONG_TYPE = 9001002
const UNKNOWN_NAME = 9001003
const UNKNOWN_PATH = 9001005

const DEVICE_TYPES = {
  phone: DeviceType.DEVICE_TYPE_PHONE,
  tablet: DeviceType.DEVICE_TYPE_TABLET,
  '2in1': DeviceType.DEVICE_TYPE_2IN1,
  wearable: DeviceType.DEVICE_TYPE_WEARABLE,
  tv: DeviceType.DEVICE_TYPE_TV,
}

export interface RawFileDescriptor {
  fd: number
  offset: number
  length: number
}

type Key = number | string | Resource

const key = v.custom<Key>(
  (value) => ['number', 'string'].includes(typeof value) || isResource(value),
  'Expected a resource, its id or its name',
)
export const api = new Api('resourceManager')

const bytesOf = (file: string) => new Uint8Array(readFileSync(file))

/** Reads an app's resources. Every getter takes an id, a `Resource` or a name. */
export class ResourceManager {
  readonly #process: AppProcess
  readonly #rawFds = new Map<string, number>()

  /** @internal */
  constructor(process: AppProcess) {
    this.#process = process
  }

  getStringSync = (id: Key, ...args: unknown[]): string =>
    formatResource(
      String(this.#entry(id, 'string').value),
      args.length === 0 && isResource(id) ? (id.params ?? []) : args,
    )
  getStringArrayValueSync = (id: Key): string[] =>
    (this.#entry(id, 'strarray').value as { value: string }[]).map(({ value }) => value)
  getIntPluralStringValueSync = (id: Key, quantity: number, ...args: unknown[]): string =>
    formatResource(
      pluralForm(this.#entry(id, 'plural'), quantity, this.#process.device.locale),
      args,
    )
  getPluralStringValueSync = (id: Key, quantity: number): string =>
    this.getIntPluralStringValueSync(id, quantity, quantity)
  getMediaContentSync = (id: Key): Uint8Array => bytesOf(this.#entry(id, 'media').value as string)
  getBoolean = (id: Key): boolean => this.#entry(id, 'boolean').value === true

  getMediaContentBase64Sync = (id: Key): string => {
    const file = this.#entry(id, 'media').value as string
    return `data:image/${path.extname(file).slice(1)};base64,${readFileSync(file, 'base64')}`
  }

  /** A length in vp or fp comes back in pixels. */
  getNumber = (id: Key): number => {
    const value = String(this.#entry(id, 'integer', 'float').value)
    return parseFloat(value) * (/[vf]p$/.test(value) ? this.#process.device.screen.density : 1)
  }

  /** As 0xAARRGGBB. */
  getColorSync = (id: Key): number => {
    const digits = String(this.#entry(id, 'color').value).slice(1)
    return parseInt(
      (digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits).padStart(8, 'f'),
      16,
    )
  }

  getRawFileContentSync = (name: string): Uint8Array => bytesOf(this.#raw(name, 'file'))
  getRawFileListSync = (name: string): string[] => readdirSync(this.#raw(name, 'folder')).sort()
  isRawDir = (name: string): boolean => statSync(this.#raw(name)).isDirectory()

  getRawFdSync = (name: string): RawFileDescriptor => {
    const file = this.#raw(name, 'file')
    const fd =
      this.#rawFds.get(name) ??
      this.#process
        .local(Descriptors)
        .add({ hostFd: openSync(file, 'r'), hostPath: file, path: name })
    this.#rawFds.set(name, fd)
    return { fd, offset: 0, length: statSync(file).size }
  }

  closeRawFdSync = (name: string): void => {
    const fd = this.#rawFds.get(name)
    const descriptors = this.#process.local(Descriptors)
    if (fd !== undefined && descriptors.has(fd)) descriptors.close(fd)
    this.#rawFds.delete(name)
  }

  getDeviceCapabilitySync = (): { screenDensity: number; deviceType: DeviceType } => {
    const { screen, deviceType } = this.#process.device
    return { screenDensity: screen.density * DPI_PER_DENSITY, deviceType: DEVICE_TYPES[deviceType] }
  }

  getConfigurationSync = (): Record<string, unknown> => {
    const { screen, locale } = this.#process.device
    const direction =
      screen.width > screen.height ? Direction.DIRECTION_HORIZONTAL : Direction.DIRECTION_VERTICAL
    return {
      ...this.getDeviceCapabilitySync(),
      direction,
      locale: locale.replaceAll('-', '_'),
      colorMode: ColorMode.LIGHT,
      mcc: 0,
      mnc: 0,
    }
  }

  getStringValue = this.#async('getStringValue', [key], this.getStringSync)
  getStringArrayValue = this.#async('getStringArrayValue', [key], this.getStringArrayValueSync)
  getPluralStringValue = this.#async(
    'getPluralStringValue',
    [key, v.number()],
    this.getPluralStringValueSync,
  )
  getMediaContent = this.#async(
    'getMediaContent',
    [key, v.optional(v.number())],
    this.getMediaContentSync,
  )
  getMediaContentBase64 = this.#async(
    'getMediaContentBase64',
    [key, v.optional(v.number())],
    this.getMediaContentBase64Sync,
  )
  getColor = this.#async('getColor', [key], this.getColorSync)
  getRawFileContent = this.#async('getRawFileContent', [v.string()], this.getRawFileContentSync)
  getRawFileList = this.#async('getRawFileList', [v.string()], this.getRawFileListSync)
  getRawFd = this.#async('getRawFd', [v.string()], this.getRawFdSync)
  closeRawFd = this.#async('closeRawFd', [v.string()], this.closeRawFdSync)
  getDeviceCapability = this.#async('getDeviceCapability', [], this.getDeviceCapabilitySync)
  getConfiguration = this.#async('getConfiguration', [], this.getConfigurationSync)

  getString = this.getStringValue
  getStringByName = this.getStringValue
  getStringByNameSync = this.getStringSync
  getStringArray = this.getStringArrayValue
  getStringArrayByName = this.getStringArrayValue
  getStringArrayByNameSync = this.getStringArrayValueSync
  getPluralString = this.getPluralStringValue
  getPluralStringByName = this.getPluralStringValue
  getPluralStringByNameSync = this.getPluralStringValueSync
  getIntPluralStringByNameSync = this.getIntPluralStringValueSync
  getDoublePluralStringValueSync = this.getIntPluralStringValueSync
  getDoublePluralStringByNameSync = this.getIntPluralStringValueSync
  getMedia = this.getMediaContent
  getMediaByName = this.getMediaContent
  getMediaByNameSync = this.getMediaContentSync
  getMediaBase64 = this.getMediaContentBase64
  getMediaBase64ByName = this.getMediaContentBase64
  getMediaBase64ByNameSync = this.getMediaContentBase64Sync
  getBooleanByName = this.getBoolean
  getNumberByName = this.getNumber
  getColorByName = this.getColor
  getColorByNameSync = this.getColorSync
  getRawFile = this.getRawFileContent
  getRawFileDescriptor = this.getRawFd
  closeRawFileDescriptor = this.closeRawFd

  #async<const S extends Schemas, Result>(
    member: string,
    schemas: S,
    read: (...args: Outputs<S>) => Result,
  ) {
    return api.operation(member, schemas, (_, ...args) => read(...args)).async
  }

  #entry(id: Key, ...types: ResourceType[]): ResourceEntry {
    const { resources } = this.#process.app
    const [wanted] = api.parse('get', [key], [id])
    if (typeof wanted === 'string') {
      const entry = types.map((type) => resources.find(`${type}.${wanted}`)).find(Boolean)
      if (entry) return entry
      throw new BusinessError(
        UNKNOWN_NAME,
        `Invalid resource name. There is no ${types.join(' or ')} named ${wanted}.`,
      )
    }
    const entry = resources.find(typeof wanted === 'number' ? wanted : wanted.id)
    if (entry === undefined) throw new BusinessError(UNKNOWN_ID, 'Invalid resource ID.')
    if (types.includes(entry.type)) return entry
    throw new BusinessError(
      WRONG_TYPE,
      `No matching resource is found. ${entry.name} is a ${entry.type}.`,
    )
  }

  #raw(name: string, kind?: 'file' | 'folder'): string {
    const found = this.#process.app.resources.raw(String(name).replace(/^rawfile\//, ''))
    if (found && (kind === undefined || statSync(found).isDirectory() === (kind === 'folder')))
      return found
    throw new BusinessError(
      UNKNOWN_PATH,
      `Invalid relative path. rawfile has no ${kind ?? 'entry'} ${name}.`,
    )
  }
}

addUnbuiltMethods(
  ResourceManager.prototype,
  'ResourceManager',
  `getDrawableDescriptor getDrawableDescriptorByName getSymbol getSymbolByName getLocales addResource
   removeResource getOverrideResourceManager getOverrideConfiguration updateOverrideConfiguration`,
)
