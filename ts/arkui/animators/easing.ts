export interface Easing {
  /** How far the value has gone, once this share of the time has. */
  at: (share: number) => number
  /** A spring decides its own length. */
  durationMs?: number
}

const BISECTIONS = 40
const SPRING_REST = 0.001
const LONGEST_SPRING_MS = 60_000

function bezier(x1: number, y1: number, x2: number, y2: number): Easing {
  const along = (first: number, second: number, t: number) =>
    3 * (1 - t) ** 2 * t * first + 3 * (1 - t) * t ** 2 * second + t ** 3
  const at = (share: number) => {
    if (share === 0 || share === 1) return share
    let t = 0.5
    for (let step = 2; step < BISECTIONS; step++)
      t += (along(x1, x2, t) < share ? 1 : -1) / 2 ** step
    return along(y1, y2, t)
  }
  return { at }
}

/** Follows the spring a millisecond at a time, by a method that is stable however stiff it is. */
function spring(velocity: number, mass: number, stiffness: number, damping: number): Easing {
  const step = 0.001
  const [pull, drag] = [(stiffness / mass) * step, (damping / mass) * step]
  const loss = drag / 2 + (pull * step) / 4
  const path = [0]
  let left = 1
  while (Math.hypot(left, velocity / 10) > SPRING_REST && path.length < LONGEST_SPRING_MS) {
    const next = (velocity * (1 - loss) + pull * left) / (1 + loss)
    left -= ((velocity + next) / 2) * step
    velocity = next
    path.push(1 - left)
  }
  return { at: (share) => path[Math.round(share * path.length)] ?? 1, durationMs: path.length }
}

const EASE = bezier(0.25, 0.1, 0.25, 1)

const NAMED = new Map<string, Easing>([
  ['linear', { at: (share) => share }],
  ['ease-in', bezier(0.42, 0, 1, 1)],
  ['ease-out', bezier(0, 0, 0.58, 1)],
  ['ease-in-out', bezier(0.42, 0, 0.58, 1)],
  ['fast-out-slow-in', bezier(0.4, 0, 0.2, 1)],
  ['linear-out-slow-in', bezier(0, 0, 0.2, 1)],
  ['fast-out-linear-in', bezier(0.4, 0, 1, 1)],
  ['friction', bezier(0.2, 0, 0.2, 1)],
  ['extreme-deceleration', bezier(0, 0, 0, 1)],
  ['rhythm', bezier(0.7, 0, 0.2, 1)],
  ['sharp', bezier(0.33, 0, 0.67, 1)],
  ['smooth', bezier(0.4, 0, 0.4, 1)],
])

/** As on a phone, any text that names no curve is `ease`. */
export function parseEasing(text: string): Easing {
  const [name = '', ...args] = text.replace(/\s|\)/g, '').split(/[(,]/)
  const [a = NaN, b = NaN, c = NaN, d = NaN] = args.map(Number)
  const hasFourNumbers = Number.isFinite(a + b + c + d)
  const positive = (value: number) => (value > 0 ? value : 1)
  if (name === 'cubic-bezier' && hasFourNumbers) return bezier(a, b, c, d)
  if (name === 'interpolating-spring' && hasFourNumbers)
    return spring(a, positive(b), positive(c), positive(d))
  if (name === 'steps' && a >= 1) {
    const round = args[1] === 'start' ? Math.ceil : Math.floor
    return { at: (share) => round(share * a) / a }
  }
  return NAMED.get(name) ?? EASE
}
