export * as default from './index.js'

export enum Curve {
  Linear,
  Ease,
  EaseIn,
  EaseOut,
  EaseInOut,
  FastOutSlowIn,
  LinearOutSlowIn,
  FastOutLinearIn,
  ExtremeDeceleration,
  Sharp,
  Rhythm,
  Smooth,
  Friction,
}

/** With no frames to draw, a curve is only a record of how it was made. */
const curve =
  (kind: string) =>
  (...args: number[]): { kind: string; args: number[] } => ({ kind, args })

export const initCurve = curve('initCurve')
export const stepsCurve = curve('stepsCurve')
export const cubicBezierCurve = curve('cubicBezierCurve')
export const springCurve = curve('springCurve')
export const springMotion = curve('springMotion')
export const responsiveSpringMotion = curve('responsiveSpringMotion')
export const interpolatingSpring = curve('interpolatingSpring')
