interface LocaleInfo {
  /** Days count from Monday as 1. */
  weekInfo: { firstDay: number; weekend: number[]; minimalDays?: number }
  textInfo: { direction: 'ltr' | 'rtl' }
  calendars: string[]
}

const GETTERS = { weekInfo: 'getWeekInfo', textInfo: 'getTextInfo', calendars: 'getCalendars' }

/** These are properties in Node 20, and methods in later versions. */
export function localeInfo<Name extends keyof LocaleInfo>(
  locale: Intl.Locale,
  name: Name,
): LocaleInfo[Name] {
  const full = locale.maximize()
  const method = Reflect.get(full, GETTERS[name]) as (() => unknown) | undefined
  return (method ? method.call(full) : Reflect.get(full, name)) as LocaleInfo[Name]
}
