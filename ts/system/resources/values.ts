import { readFileSync } from 'node:fs'
import path from 'node:path'
import JSON5 from 'json5'
import * as v from 'valibot'

import { parameterError } from '../../device/business-error.js'
import type { AppProcess } from '../../device/process.js'
import {
  formatResource,
  isResource,
  pluralForm,
  resourceArguments,
  type ResourceEntry,
  type ResourceType,
} from '../../device/resources.js'
import type { TraitLayer } from '../../device/traits.js'
import { validate } from '../../util/validate.js'
import { readProfile } from '../bundles/profiles.js'
import { density } from './configuration.js'
import { type DrawableDescriptor, EncodedDrawable, LayeredDrawableDescriptor } from './drawables.js'
import { formatted } from './format.js'
import type { Key, Lookup } from './lookup.js'

type Density = number | null | undefined

const MEDIA_PREFIX = '$media:'
const layer = v.pipe(
  v.string(),
  v.startsWith(MEDIA_PREFIX),
  v.transform((reference) => reference.slice(MEDIA_PREFIX.length)),
)
const layeredImage = v.object({
  'layered-image': v.object({ foreground: layer, background: layer }),
})

const bytesOf = (file: string) => new Uint8Array(readFileSync(file))

/** The value of each type of resource, as one manager sees it. */
export class Values {
  constructor(
    private readonly process: AppProcess,
    private readonly lookup: Lookup,
    private readonly traits: TraitLayer,
  ) {}

  /** As it is written, but for the arguments that a `Resource` carries. */
  string(key: Key): string {
    return formatResource(this.#template(key), isResource(key) ? resourceArguments(key) : [])
  }

  formattedString(key: Key, args: unknown[]): string {
    if (args.length === 0 && isResource(key) && resourceArguments(key).length > 0)
      return this.string(key)
    return formatted(key, this.#template(key), args, this.#locale)
  }

  stringArray(key: Key): string[] {
    return (this.#entry(key, 'strarray').value as { value: string }[]).map(({ value }) => value)
  }

  /** With the quantity as its one argument. */
  plural(key: Key, quantity: number): string {
    return formatResource(this.#pluralForm(key, quantity), [quantity])
  }

  formattedPlural(key: Key, quantity: number, args: unknown[]): string {
    return formatted(key, this.#pluralForm(key, quantity), args, this.#locale)
  }

  boolean(key: Key): boolean {
    return this.#entry(key, 'boolean').value === true
  }

  /** A length in vp or fp comes back in pixels. */
  number(key: Key): number {
    const value = String(this.#entry(key, 'integer', 'float').value)
    return parseFloat(value) * (/[vf]p$/.test(value) ? this.process.device.screen.density : 1)
  }

  /** As 0xAARRGGBB. */
  color(key: Key): number {
    const digits = String(this.#entry(key, 'color').value).slice(1)
    const doubled = digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits
    return parseInt(doubled.padStart(8, 'f'), 16)
  }

  /** The code point of a symbol of the app's own. */
  symbol(key: Key): number {
    return Number(this.#entry(key, 'symbol').value)
  }

  media(key: Key, dpi: Density): Uint8Array {
    return bytesOf(this.#mediaFile(key, dpi))
  }

  mediaBase64(key: Key, dpi: Density): string {
    const file = this.#mediaFile(key, dpi)
    return `data:image/${path.extname(file).slice(1)};base64,${readFileSync(file, 'base64')}`
  }

  drawable(key: Key, dpi: Density): DrawableDescriptor {
    const file = this.#mediaFile(key, dpi)
    if (path.extname(file) !== '.json') return new EncodedDrawable(bytesOf(file))
    const layers = validate(file, layeredImage, JSON5.parse(readProfile(file)))['layered-image']
    return new LayeredDrawableDescriptor(
      new EncodedDrawable(this.media(layers.foreground, dpi)),
      new EncodedDrawable(this.media(layers.background, dpi)),
    )
  }

  get #locale(): string {
    return this.traits.current.locale
  }

  #entry(key: Key, ...types: ResourceType[]): ResourceEntry {
    return this.lookup.entry(key, types, this.traits.current)
  }

  #template(key: Key): string {
    return String(this.#entry(key, 'string').value)
  }

  #pluralForm(key: Key, quantity: number): string {
    return pluralForm(this.#entry(key, 'plural'), quantity, this.#locale)
  }

  #mediaFile(key: Key, dpi: Density): string {
    if (!v.is(density, dpi ?? 0)) throw parameterError(`${dpi} is not a ScreenDensity.`)
    const traits = this.traits.current
    return this.lookup.entry(key, ['media'], { ...traits, dpi: dpi || traits.dpi }).value as string
  }
}
