/** The tag set of the part-of-speech kit, in the order of the Rust `Tag` enum. */
// prettier-ignore
export const TAGS = [
  'n', 'nr', 'ns', 'ne', 't', 'tg', 's', 'f',
  'v', 'vd', 'vn', 'vshi', 'vyou', 'vf',
  'a', 'ad', 'an', 'b', 'bl', 'z',
  'r', 'rr', 'rz', 'rzt', 'rzs', 'rzv', 'ry', 'ryt', 'rys', 'ryv', 'rg',
  'm', 'mq', 'q', 'qv', 'qt', 'd', 'p', 'pba', 'pbei', 'c', 'cc',
  'u', 'uzhe', 'ule', 'uguo', 'ude1', 'ude2', 'ude3',
  'usuo', 'udeng', 'uyy', 'udh', 'uls', 'uzhi', 'ulian',
  'e', 'y', 'o', 'h', 'k', 'x', 'idiom', 'w',
] as const

/** A part of speech. */
export type Tag = (typeof TAGS)[number]
