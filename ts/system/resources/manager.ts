import { openSync, readdirSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import * as v from 'valibot'

import { Descriptors } from '../../device/descriptors.js'
import { Api, type Outputs, type Schemas } from '../../device/operation.js'
import type { AppProcess } from '../../device/process.js'
import {
  formatResource,
  isResource,
  pluralForm,
  resourceArguments,
  type ResourceEntry,
  type ResourceType,
} from '../../device/resources.js'
import { completeClass } from '../../device/stand-ins.js'
import { AppTraits, TraitLayer } from '../../device/traits.js'
import { notBuilt } from '../../device/unbuilt.js'
import {
  capabilityOf,
  type Configuration,
  configurationOf,
  density,
  type DeviceCapability,
  override,
} from './configuration.js'
import { formatted, type Key, Lookup } from './lookup.js'

export interface RawFileDescriptor {
  fd: number
  offset: number
  length: number
}

const key = v.custom<Key>(
  (value) => ['number', 'string'].includes(typeof value) || isResource(value),
  'Expected a resource, its id or its name',
)
export const api = new Api('resourceManager')

const bytesOf = (file: string) => new Uint8Array(readFileSync(file))

/** What a manager reads by. Those that override a manager share its module and its overrides. */
interface Source {
  moduleName?: string | undefined
  traits: TraitLayer
  overrides?: TraitLayer
}

/** Reads an app's resources. Every getter takes an id, a `Resource` or a name. */
export class ResourceManager {
  readonly #process: AppProcess
  readonly #source: Source & { overrides: TraitLayer }
  readonly #lookup: Lookup
  readonly #rawFds = new Map<string, number>()

  /** @internal */
  constructor(
    process: AppProcess,
    { moduleName, traits, overrides = new TraitLayer(traits) }: Source = {
      traits: process.local(AppTraits),
    },
  ) {
    this.#process = process
    this.#source = { moduleName, traits, overrides }
    this.#lookup = new Lookup(process.app.resources, moduleName)
  }

  getStringSync = (id: Key, ...args: unknown[]): string => {
    const template = String(this.#entry(id, 'string').value)
    return args.length === 0 && isResource(id)
      ? formatResource(template, resourceArguments(id))
      : formatted(id, template, args)
  }
  getStringArrayValueSync = (id: Key): string[] =>
    (this.#entry(id, 'strarray').value as { value: string }[]).map(({ value }) => value)
  getIntPluralStringValueSync = (id: Key, quantity: number, ...args: unknown[]): string =>
    this.getDoublePluralStringValueSync(id, Math.trunc(quantity), ...args)
  getDoublePluralStringValueSync = (id: Key, quantity: number, ...args: unknown[]): string =>
    formatted(id, this.#plural(id, quantity), args)
  getPluralStringValueSync = (id: Key, quantity: number): string =>
    formatResource(this.#plural(id, quantity), [quantity])
  getMediaContentSync = (id: Key, dpi?: number): Uint8Array => bytesOf(this.#media(id, dpi))
  getBoolean = (id: Key): boolean => this.#entry(id, 'boolean').value === true

  getMediaContentBase64Sync = (id: Key, dpi?: number): string => {
    const file = this.#media(id, dpi)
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
  getRawFileListSync = (name: string): string[] => {
    const folders = this.#lookup.raw(String(name), 'folder')
    return [...new Set(folders.flatMap((folder) => readdirSync(folder)))].sort()
  }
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

  getDeviceCapabilitySync = (): DeviceCapability => capabilityOf(this.#source.traits.current)
  getConfigurationSync = (): Configuration => configurationOf(this.#source.traits.current)
  getOverrideConfiguration = (): Configuration => configurationOf(this.#source.overrides.current)

  updateOverrideConfiguration = (configuration: Partial<Configuration>): void => {
    const [choices] = api.parse('updateOverrideConfiguration', [override], [configuration])
    this.#source.overrides.choose(choices)
  }

  getOverrideResourceManager = (configuration?: Partial<Configuration>): ResourceManager => {
    if (configuration !== undefined) this.updateOverrideConfiguration(configuration)
    return new ResourceManager(this.#process, { ...this.#source, traits: this.#source.overrides })
  }

  getLocales = (includeSystem = false): string[] =>
    includeSystem ? notBuilt("the system resources' locales") : this.#lookup.locales()

  /** The code point of a symbol of the app's own. */
  getSymbol = (id: Key): number => Number(this.#entry(id, 'symbol').value)

  getStringValue = this.#async('getStringValue', [key], this.getStringSync)
  getStringArrayValue = this.#async('getStringArrayValue', [key], this.getStringArrayValueSync)
  getPluralStringValue = this.#async(
    'getPluralStringValue',
    [key, v.number()],
    this.getPluralStringValueSync,
  )
  getMediaContent = this.#async('getMediaContent', [key, density], this.getMediaContentSync)
  getMediaContentBase64 = this.#async(
    'getMediaContentBase64',
    [key, density],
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
  getDoublePluralStringByNameSync = this.getDoublePluralStringValueSync
  getMedia = this.getMediaContent
  getMediaByName = this.getMediaContent
  getMediaByNameSync = this.getMediaContentSync
  getMediaBase64 = this.getMediaContentBase64
  getMediaBase64ByName = this.getMediaContentBase64
  getMediaBase64ByNameSync = this.getMediaContentBase64Sync
  getBooleanByName = this.getBoolean
  getNumberByName = this.getNumber
  getSymbolByName = this.getSymbol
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
    const [wanted] = api.parse('get', [key], [id])
    return this.#lookup.entry(wanted, types, this.#source.traits.current)
  }

  #plural(id: Key, quantity: number): string {
    return pluralForm(this.#entry(id, 'plural'), quantity, this.#source.traits.current.locale)
  }

  #media(id: Key, given?: number): string {
    const [wanted, dpi] = api.parse('getMediaContent', [key, density], [id, given])
    const traits = this.#source.traits.current
    return this.#lookup.entry(wanted, ['media'], { ...traits, dpi: dpi || traits.dpi })
      .value as string
  }

  #raw(name: string, kind?: 'file'): string {
    return this.#lookup.raw(String(name), kind)[0]
  }
}

completeClass(ResourceManager, '@ohos.resourceManager#resourceManager.ResourceManager')
