import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import * as v from 'valibot'

import { BusinessError, parameterError } from '../../device/business-error.js'
import { Api, type Outputs, type Schemas } from '../../device/operation.js'
import type { AppProcess } from '../../device/process.js'
import { isResource, type Resource, resourceName } from '../../device/resources.js'
import { STORAGE_ROOT } from '../../device/sandbox.js'
import { completeClass } from '../../device/stand-ins.js'
import { AppTraits, TraitLayer } from '../../device/traits.js'
import { notBuilt } from '../../device/unbuilt.js'
import { lazy } from '../../util/lazy.js'
import { capabilityOf, configurationOf, override } from './configuration.js'
import { type Key, Lookup, noMatch } from './lookup.js'
import { RawFiles } from './raw-files.js'
import { Values } from './values.js'

const INVALID_OVERLAY = 9001010

export const api = new Api('resourceManager', { noError: 'undefined', throwsStringCodes: true })

const id = v.custom<number | Resource>(
  (value) => typeof value === 'number' || isResource(value),
  'Expected a resource or its id',
)
const name = v.string()
const quantity = v.number()
const wholeQuantity = v.pipe(quantity, v.transform(Math.trunc))
/** Its range is checked as the file is read, so an asynchronous call rejects rather than throws. */
const dpi = v.nullish(v.number())
/** 1 asks for the theme's version of an icon. The device has no theme, so it is the app's own. */
const iconType = v.nullish(v.number())

type KeySchema = typeof id | typeof name
type Argument = string | number

/** What a manager reads by. Those that override a manager share its module and its overrides. */
interface Source {
  moduleName?: string | undefined
  traits: TraitLayer
  overrides?: TraitLayer
}

/** Reads an app's resources. A getter takes an id or a `Resource`, and its `ByName` twin a name. */
export class ResourceManager {
  readonly #process: AppProcess
  readonly #source: Source & { overrides: TraitLayer }
  readonly #lookup: Lookup
  readonly #values: Values
  readonly #raw: RawFiles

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
    this.#values = new Values(process, this.#lookup, traits)
    this.#raw = new RawFiles(process, this.#lookup)
  }

  readonly #string = (key: Key) => this.#values.string(key)
  getStringValue = this.#async('getStringValue', [id], this.#string)
  getStringByName = this.#async('getStringByName', [name], this.#string)
  getStringSync = this.#formatter('getStringSync', id)
  getStringByNameSync = this.#formatter('getStringByNameSync', name)

  readonly #array = (key: Key) => this.#values.stringArray(key)
  getStringArrayValue = this.#async('getStringArrayValue', [id], this.#array)
  getStringArrayByName = this.#async('getStringArrayByName', [name], this.#array)
  getStringArrayValueSync = this.#sync('getStringArrayValueSync', [id], this.#array)
  getStringArrayByNameSync = this.#sync('getStringArrayByNameSync', [name], this.#array)

  readonly #plural = (key: Key, count: number) => this.#values.plural(key, count)
  getPluralStringValue = this.#async('getPluralStringValue', [id, wholeQuantity], this.#plural)
  getPluralStringByName = this.#async('getPluralStringByName', [name, wholeQuantity], this.#plural)
  getPluralStringValueSync = this.#sync(
    'getPluralStringValueSync',
    [id, wholeQuantity],
    this.#plural,
  )
  getPluralStringByNameSync = this.#sync(
    'getPluralStringByNameSync',
    [name, wholeQuantity],
    this.#plural,
  )
  getIntPluralStringValueSync = this.#pluralFormatter(
    'getIntPluralStringValueSync',
    id,
    wholeQuantity,
  )
  getIntPluralStringByNameSync = this.#pluralFormatter(
    'getIntPluralStringByNameSync',
    name,
    wholeQuantity,
  )
  getDoublePluralStringValueSync = this.#pluralFormatter(
    'getDoublePluralStringValueSync',
    id,
    quantity,
  )
  getDoublePluralStringByNameSync = this.#pluralFormatter(
    'getDoublePluralStringByNameSync',
    name,
    quantity,
  )

  readonly #media = (key: Key, density?: number | null) => this.#values.media(key, density)
  getMediaContent = this.#async('getMediaContent', [id, dpi], this.#media)
  getMediaByName = this.#async('getMediaByName', [name, dpi], this.#media)
  getMediaContentSync = this.#sync('getMediaContentSync', [id, dpi], this.#media)
  getMediaByNameSync = this.#sync('getMediaByNameSync', [name, dpi], this.#media)

  readonly #base64 = (key: Key, density?: number | null) => this.#values.mediaBase64(key, density)
  getMediaContentBase64 = this.#async('getMediaContentBase64', [id, dpi], this.#base64)
  getMediaBase64ByName = this.#async('getMediaBase64ByName', [name, dpi], this.#base64)
  getMediaContentBase64Sync = this.#sync('getMediaContentBase64Sync', [id, dpi], this.#base64)
  getMediaBase64ByNameSync = this.#sync('getMediaBase64ByNameSync', [name, dpi], this.#base64)

  readonly #drawable = (key: Key, density?: number | null) => this.#values.drawable(key, density)
  getDrawableDescriptor = this.#sync('getDrawableDescriptor', [id, dpi, iconType], this.#drawable)
  getDrawableDescriptorByName = this.#sync(
    'getDrawableDescriptorByName',
    [name, dpi, iconType],
    this.#drawable,
  )

  readonly #color = (key: Key) => this.#values.color(key)
  getColor = this.#async('getColor', [id], this.#color)
  getColorByName = this.#async('getColorByName', [name], this.#color)
  getColorSync = this.#sync('getColorSync', [id], this.#color)
  getColorByNameSync = this.#sync('getColorByNameSync', [name], this.#color)

  getBoolean = this.#sync('getBoolean', [id], (key) => this.#values.boolean(key))
  getBooleanByName = this.#sync('getBooleanByName', [name], (key) => this.#values.boolean(key))
  getNumber = this.#sync('getNumber', [id], (key) => this.#values.number(key))
  getNumberByName = this.#sync('getNumberByName', [name], (key) => this.#values.number(key))
  getSymbol = this.#sync('getSymbol', [id], (key) => this.#values.symbol(key))
  getSymbolByName = this.#sync('getSymbolByName', [name], (key) => this.#values.symbol(key))

  getRawFileContent = this.#async('getRawFileContent', [name], (path) => this.#raw.content(path))
  getRawFileContentSync = this.#sync('getRawFileContentSync', [name], (path) =>
    this.#raw.content(path),
  )
  getRawFileList = this.#async('getRawFileList', [name], (path) => this.#raw.list(path))
  getRawFileListSync = this.#sync('getRawFileListSync', [name], (path) => this.#raw.list(path))
  getRawFd = this.#async('getRawFd', [name], (path) => this.#raw.open(path))
  getRawFdSync = this.#sync('getRawFdSync', [name], (path) => this.#raw.open(path))
  closeRawFd = this.#async('closeRawFd', [name], (path) => this.#raw.close(path))
  closeRawFdSync = this.#sync('closeRawFdSync', [name], (path) => this.#raw.close(path))
  isRawDir = this.#sync('isRawDir', [name], (path) => this.#raw.isFolder(path))

  getDeviceCapabilitySync = this.#sync('getDeviceCapabilitySync', [], () =>
    capabilityOf(this.#source.traits.current),
  )
  getDeviceCapability = this.#async('getDeviceCapability', [], this.getDeviceCapabilitySync)
  getConfigurationSync = this.#sync('getConfigurationSync', [], () =>
    configurationOf(this.#source.traits.current),
  )
  getConfiguration = this.#async('getConfiguration', [], this.getConfigurationSync)
  getOverrideConfiguration = this.#sync('getOverrideConfiguration', [], () =>
    configurationOf(this.#source.overrides.current),
  )

  updateOverrideConfiguration = this.#sync('updateOverrideConfiguration', [override], (choices) =>
    this.#source.overrides.choose(choices),
  )

  getOverrideResourceManager = this.#sync(
    'getOverrideResourceManager',
    [v.nullish(override)],
    (choices): ResourceManager => {
      const { overrides } = this.#source
      if (choices) overrides.choose(choices)
      return new ResourceManager(this.#process, { ...this.#source, traits: overrides })
    },
  )

  getLocales = this.#sync('getLocales', [v.nullish(v.boolean())], (includeSystem) =>
    includeSystem ? notBuilt("the system resources' locales") : this.#lookup.locales(),
  )

  addResource = this.#sync('addResource', [name], (path) => this.#overlay('addResource', path))
  removeResource = this.#sync('removeResource', [name], (path) =>
    this.#overlay('removeResource', path),
  )

  /** It does nothing on a phone either (resource_manager_addon.cpp). */
  release = (): void => {}

  getString = this.getStringValue
  getStringArray = this.getStringArrayValue
  getPluralString = this.getPluralStringValue
  getMedia = this.getMediaContent
  getMediaBase64 = this.getMediaContentBase64
  getRawFile = this.getRawFileContent
  getRawFileDescriptor = this.getRawFd
  closeRawFileDescriptor = this.closeRawFd

  #sync<const S extends Schemas, Result>(
    member: string,
    schemas: S,
    read: (...args: Outputs<S>) => Result,
  ) {
    return this.#operation(member, schemas, read, noMatch).sync
  }

  #async<const S extends Schemas, Result>(
    member: string,
    schemas: S,
    read: (...args: Outputs<S>) => Result,
  ) {
    return this.#operation(member, schemas, read, (_, reason) => parameterError(`${reason}.`)).async
  }

  /** The two calling styles have different codes for a `Resource` that is not the app's. */
  #operation<const S extends Schemas, Result>(
    member: string,
    schemas: S,
    read: (...args: Outputs<S>) => Result,
    foreignError: (resource: Resource, reason: string) => BusinessError,
  ) {
    // Made at its first call, as fields are initialised before the constructor has set the process.
    const owned = lazy(() =>
      api.of(this.#process).operation(member, schemas, (_, ...args) => {
        const [key] = args as unknown[]
        if (isResource(key) && this.#isForeign(key))
          throw foreignError(key, `This app has no module ${key.bundleName}/${key.moduleName}`)
        return read(...args)
      }),
    )
    const forward =
      (form: 'sync' | 'async') =>
      (...args: unknown[]): unknown =>
        Reflect.apply(owned()[form], undefined, args)
    return { sync: forward('sync'), async: forward('async') } as ReturnType<typeof owned>
  }

  #formatter<Schema extends KeySchema>(member: string, schema: Schema) {
    const format = this.#sync(
      member,
      [schema as v.GenericSchema<Key>, v.array(v.unknown())],
      (key, args) => this.#values.formattedString(key, args),
    )
    return (key: v.InferInput<Schema>, ...args: Argument[]): string => format(key, args)
  }

  #pluralFormatter<Schema extends KeySchema>(
    member: string,
    schema: Schema,
    countSchema: v.GenericSchema<number>,
  ) {
    const format = this.#sync(
      member,
      [schema as v.GenericSchema<Key>, countSchema, v.array(v.unknown())],
      (key, count, args) => this.#values.formattedPlural(key, count, args),
    )
    return (key: v.InferInput<Schema>, count: number, ...args: Argument[]): string =>
      format(key, count, args)
  }

  /** An empty name stands for the app's own. One that is known by its name is the system's or a library's. */
  #isForeign(resource: Resource): boolean {
    if (resourceName(resource) !== undefined) return false
    const { app } = this.#process
    const { bundleName, moduleName } = resource
    if (bundleName && bundleName !== app.bundleName) return true
    return Boolean(moduleName) && !app.resources.moduleNames().includes(moduleName)
  }

  #overlay(member: string, path: string): never {
    const isInSandbox = posix.normalize(path).startsWith(`${STORAGE_ROOT}/`)
    if (isInSandbox && existsSync(this.#process.app.sandbox.toHost(path)))
      notBuilt(`ResourceManager.${member}`)
    throw new BusinessError(INVALID_OVERLAY, `Invalid overlay path. There is no file ${path}.`)
  }
}

completeClass(ResourceManager, '@ohos.resourceManager#resourceManager.ResourceManager')
