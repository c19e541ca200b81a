import { fileIo as fs } from 'ohkits/CoreFileKit'

import { inApp } from './device.js'

/** The file kit's error codes, by the names of their `errno`. */
export const ERRNO = {
  ENOENT: 13900002,
  EIO: 13900005,
  EBADF: 13900008,
  EAGAIN: 13900010,
  EACCES: 13900012,
  EEXIST: 13900015,
  ENOTDIR: 13900018,
  EISDIR: 13900019,
  EINVAL: 13900020,
  ENOTEMPTY: 13900032,
  ELOOP: 13900033,
}

export const textOf = (buffer, length) => Buffer.from(buffer, 0, length).toString()

/** Writes files, by their names below `dir`, as the app in scope. */
export function writeTree(dir, files) {
  for (const [name, content] of Object.entries(files)) {
    const target = `${dir}/${name}`
    const folder = target.slice(0, target.lastIndexOf('/'))
    if (!fs.accessSync(folder)) fs.mkdirSync(folder, true)
    const stream = fs.createStreamSync(target, 'w')
    stream.writeSync(content)
    stream.closeSync()
  }
}

/** The text of every file below `dir`, by name. */
export const readTree = (dir) =>
  Object.fromEntries(
    fs
      .listFileSync(dir, { recursion: true })
      .map((name) => [name.slice(1), fs.readTextSync(dir + name)]),
  )

/** A test body that runs as an app which has `files`. `at` gives the path of a name among them. */
export const withFiles = (files, body) =>
  inApp({}, async (t, scope) => {
    const dir = scope.context.filesDir
    writeTree(dir, files)
    await body(t, { ...scope, dir, at: (name) => `${dir}/${name}` })
  })
