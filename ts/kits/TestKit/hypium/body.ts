import { has, type Release } from './release.js'
import { testChannel } from './suite.js'

/** A case or a hook. With a parameter it has ended when it calls that, and else when it returns. */
export type Body = (...args: never[]) => unknown

/** Early releases read the parameter's name from the function's text, so nothing else can tell. */
const takesOnlyData = (body: Body, release: Release) =>
  !has(release, 'loneParameterIsDone') &&
  body.length === 1 &&
  /^[^(=]*\(?\s*\bdata\b/.test(body.toString())

export const takesData = (body: Body, release: Release): boolean =>
  body.length > 1 || takesOnlyData(body, release)

/** Calls a body with what its parameters ask for, `done` and then the data, and waits for its end. */
export async function callBody(body: Body, data: unknown): Promise<void> {
  const run = body as (...args: unknown[]) => unknown
  if (body.length === 0) return void (await run())
  if (takesOnlyData(body, testChannel().release)) return void (await run(data))
  return new Promise((resolve, reject) => {
    const done = () => resolve()
    Promise.resolve(body.length === 1 ? run(done) : run(done, data)).catch(reject)
  })
}
