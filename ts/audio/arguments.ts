import { types } from 'node:util'
import * as v from 'valibot'

import { integer, validate } from '../util/validate.js'

export const sampleRate = integer(1_000, 384_000)
export const channelCount = integer(1, 32)

export const liveEntries = {
  adjustable: v.optional(v.boolean(), false),
  lowLatency: v.optional(v.boolean(), false),
}

const ratio = v.pipe(v.number(), v.minValue(0.9), v.maxValue(1.1))

export function checkRatio(value: unknown, { adjustable }: { adjustable?: boolean }): number {
  if (adjustable) return validate('ratio', ratio, value)
  throw new TypeError('setRatio needs the option adjustable: true')
}

// These go by what a value is, not by `instanceof`, which fails on arrays from another realm.

export function checkSamples(name: string, value: unknown): Float32Array {
  if (types.isFloat32Array(value)) return value
  throw new TypeError(`${name} must be a Float32Array; decodePcm makes one from PCM bytes`)
}

export function checkBytes(name: string, value: unknown): Uint8Array {
  if (types.isUint8Array(value)) return value
  if (types.isAnyArrayBuffer(value)) return new Uint8Array(value)
  throw new TypeError(`${name} must be a Buffer, a Uint8Array or an ArrayBuffer`)
}
