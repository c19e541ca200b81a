import { currentProcess } from '../../device/current.js'
import type { AppProcess } from '../../device/process.js'
import { AppTraits, type Traits } from '../../device/traits.js'
import { appStorageOf, withOlderNames } from './storage.js'

/** The values of ArkUI's `ColorMode` and `LayoutDirection`. */
const COLOR_MODES = { light: 0, dark: 1 }
const LEFT_TO_RIGHT = 0
const RIGHT_TO_LEFT = 1
const RIGHT_TO_LEFT_LANGUAGES = new Set(['ar', 'fa', 'he', 'ug', 'ur'])

const languageOf = ({ locale }: Traits) => locale.split(/[-_]/)[0]!

const READERS = new Map<string, (traits: Traits) => unknown>([
  ['accessibilityEnabled', () => false],
  ['colorMode', ({ colorMode }) => COLOR_MODES[colorMode]],
  ['fontScale', ({ fontSizeScale }) => fontSizeScale],
  ['fontWeightScale', () => 1],
  ['languageCode', languageOf],
  [
    'layoutDirection',
    (traits) => (RIGHT_TO_LEFT_LANGUAGES.has(languageOf(traits)) ? RIGHT_TO_LEFT : LEFT_TO_RIGHT),
  ],
])

/** The keys of one process's `AppStorage` that follow the device's settings. */
class EnvironmentKeys {
  readonly keys = new Set<string>()

  constructor(private readonly process: AppProcess) {
    const follow = (traits: Traits) => {
      for (const [key, read] of READERS)
        if (this.keys.has(key)) appStorageOf(process).set(key, read(traits))
    }
    process.onExit(process.local(AppTraits).watch((traits) => process.deliver(follow, traits)))
  }

  add(key: string, fallback: unknown): boolean {
    const storage = appStorageOf(this.process)
    if (storage.has(key)) return false
    this.keys.add(key)
    const { current } = this.process.local(AppTraits)
    return storage.setOrCreate(key, READERS.get(key)?.(current) ?? fallback)
  }
}

const environment = () => currentProcess().local(EnvironmentKeys)

export const Environment = withOlderNames({
  envProp: (key: string, value: unknown): boolean => environment().add(key, value),
  envProps: (all: { key: string; defaultValue: unknown }[]): void =>
    all.forEach(({ key, defaultValue }) => environment().add(key, defaultValue)),
  keys: (): string[] => [...environment().keys],
})
