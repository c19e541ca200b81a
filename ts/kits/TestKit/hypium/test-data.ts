/** What `Hypium.setData` takes. Suites go by their own names, without those around them. */
export interface TestData {
  suites?: {
    describe?: string[]
    params?: object
    stress?: number
    items?: { it: string; params?: object[]; stress?: number }[]
  }[]
}

const entriesFor = ({ suites = [] }: TestData, suite: string) =>
  suites.filter(({ describe }) => Array.isArray(describe) && describe.includes(suite))

const itemFor = (data: TestData, suite: string, name: string) =>
  entriesFor(data, suite)[0]?.items?.find(({ it }) => it === name)

/** How many times a case is run and reported, or with no `name` a whole suite. */
export function repeatsOf(data: TestData | undefined, suite: string, name?: string): number {
  if (data === undefined) return 1
  const entry = name === undefined ? entriesFor(data, suite)[0] : itemFor(data, suite, name)
  const stress = entry?.stress ?? 1
  return Number.isInteger(stress) && stress >= 1 ? stress : 1
}

/** What a case is given, once for each call of it. The suite's values win over the case's. */
export function parametersOf(data: TestData | undefined, suite: string, name: string): unknown[] {
  if (data === undefined) return [undefined]
  const shared = entriesFor(data, suite).reduce((all, { params }) => ({ ...all, ...params }), {})
  const own = itemFor(data, suite, name)?.params ?? []
  return own.length === 0 ? [shared] : own.map((each) => ({ ...each, ...shared }))
}
