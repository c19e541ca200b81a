export * as default from './index.js'

export const { parse, stringify } = JSON
export const has = (object: object, key: string): boolean => Object.hasOwn(object, key)
export const remove = (object: object, key: string): void =>
  void Reflect.deleteProperty(object, key)
