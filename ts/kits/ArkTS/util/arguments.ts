import { type BusinessError, parameterError } from '../../../device/business-error.js'

export function wrongType(value: unknown, expected: string): BusinessError {
  return parameterError(`The type of ${String(value)} must be ${expected}`)
}

export function checkType(
  value: unknown,
  type: 'boolean' | 'function' | 'number' | 'string',
): void {
  if (typeof value !== type) throw wrongType(value, type)
}

export function checkBytes(value: unknown): void {
  if (!ArrayBuffer.isView(value)) throw wrongType('Parameter', 'Uint8Array.')
}
