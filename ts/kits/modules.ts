import { PLATFORM_MODULES } from './names.generated.js'

/** The kits, modules and packages of which ohkits has built something. */
export const providedModules = (): string[] => Object.keys(PLATFORM_MODULES)

/** Whether an import names a module of the platform, provided or not. */
export function isPlatformName(specifier: string): boolean {
  return (
    /^@(kit|ohos|hms|system|arkts)\.[^/]+$/.test(specifier) ||
    Object.hasOwn(PLATFORM_MODULES, specifier)
  )
}

export interface PlatformModule {
  folder: string
  url: URL
  /** The export that is its default, where that has another name. */
  main?: string | undefined
}

export function platformModule(name: string): PlatformModule | undefined {
  const module = Object.hasOwn(PLATFORM_MODULES, name) ? PLATFORM_MODULES[name] : undefined
  return module && { ...module, url: new URL(`${module.folder}/index.js`, import.meta.url) }
}
