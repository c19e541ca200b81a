import { requirePeer } from './index.js'

const LIBRARIES = { darwin: 'libsoxr.0.dylib', win32: 'libsoxr.dll' }

/** Gives a maker of float converters, or `undefined` when libsoxr is not installed. */
export function loadSoxr() {
  const koffi = requirePeer('koffi')
  let library
  try {
    library = koffi.load(LIBRARIES[process.platform] ?? 'libsoxr.so.0')
  } catch {
    return undefined
  }
  const create = library.func(
    'void *soxr_create(double, double, unsigned int, void *, void *, void *, void *)',
  )
  const convert = library.func(
    'const char *soxr_process(void *, float *, size_t, void *, float *, size_t, void *)',
  )
  const destroy = library.func('void soxr_delete(void *)')

  return ({ from, to, channels = 1 }) => {
    // With no specifications it converts floats at high quality (HQ) on one thread.
    const soxr = create(from, to, channels, null, null, null, null)
    const written = new Uint32Array(2)
    return {
      /** Takes all of `input`, or `null` at the end, and gives the number of samples written. */
      process(input, output) {
        const frames = (input?.length ?? 0) / channels
        const error = convert(soxr, input, frames, null, output, output.length / channels, written)
        if (error) throw new Error(error)
        return written[0] * channels
      },
      /** Makes the same call with nothing to convert, which costs what calling from JavaScript adds. */
      idle(input, output) {
        convert(soxr, input, 0, null, output, 0, written)
        return 0
      },
      close: () => destroy(soxr),
    }
  }
}
