// Hypium's releases disagree on a few verdicts, and a project gets those of the one it pins.

/** The last number of a 1.0.x version. */
export type Release = number

export const NEWEST: Release = Infinity

/** The first release with each change of behaviour. */
const SINCE = {
  /** A stub goes by every argument, and not by the first alone. */
  stubsByAllArguments: 21,
  /** A lone parameter is `done`, even if it is named `data`. */
  loneParameterIsDone: 21,
  /** `assertPromiseIsRejectedWithError` passes when its arguments describe no error. */
  undescribedErrorPasses: 21,
  /** `assertDeepEquals` holds `NaN` unequal to itself. */
  nanDiffers: 23,
  /** A call that no stub matches goes to the real method, and a kit mocks a method only once. */
  partialMocks: 25,
  /** `clear` after `ignoreMock` leaves the method in place, and not `undefined`. */
  clearAfterIgnore: 25,
  /** `assertContain` iterates and compares strictly. */
  strictContain: 25,
  /** `verify` compares arguments as stubs do, and not as text. */
  verifyByValue: 28,
  /** `ArgumentMatchers.any` does not match `0`, `''`, `false` or `null`. */
  anyIsTruthy: 28,
  /** A kit can mock a method again after putting it back. */
  mockAfterClear: 26,
  /** `mockProperty` wants an own property, and not a defined one. */
  mockOwnProperty: 28,
}

export const has = (release: Release, change: keyof typeof SINCE): boolean =>
  release >= SINCE[change]

/** A range, such as `^1.0.6`, installs the newest. */
export function releaseOf(version: string | undefined): Release {
  const patch = /^1\.0\.(\d+)(-|$)/.exec(version ?? '')?.[1]
  return patch === undefined ? NEWEST : Number(patch)
}
