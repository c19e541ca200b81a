/** The globals that differ from one process to the next. */
export const OF_THE_PROCESS = [
  'globalThis',
  'setTimeout',
  'setInterval',
  'clearTimeout',
  'clearInterval',
  'Date',
  'console',
  'getContext',
  'canIUse',
  '$r',
  '$rawfile',
  '$sendable',
]
