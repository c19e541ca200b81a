// The module that `@ohos.file.fs` replaced. It works in bare descriptors.

import * as fs from 'node:fs'
import * as v from 'valibot'

import { locate } from '../../../device/uris.js'
import { fileOperation as operation } from '../fs/errors.js'
import {
  bytes,
  content,
  descriptor,
  openFile,
  openMode,
  pathText,
  readAt,
  size,
  writeAt,
} from '../fs/io.js'

export * as default from './index.js'
export {
  close,
  closeSync,
  copyFile,
  copyFileSync,
  createStream,
  createStreamSync,
  fdatasync,
  fdatasyncSync,
  fdopenStream,
  fdopenStreamSync,
  fsync,
  fsyncSync,
  lstat,
  lstatSync,
  mkdtemp,
  mkdtempSync,
  readText,
  readTextSync,
  rename,
  renameSync,
  rmdir,
  rmdirSync,
  stat,
  statSync,
  stat as fstat,
  statSync as fstatSync,
  symlink,
  symlinkSync,
  truncate,
  truncateSync,
  truncate as ftruncate,
  truncateSync as ftruncateSync,
  unlink,
  unlinkSync,
} from '../fs/index.js'

/** Here `offset` is into the buffer, and `position` into the file. */
const range = v.nullish(
  v.object({ offset: v.optional(size, 0), length: v.optional(size), position: v.optional(size) }),
  {},
)
const permissions = v.optional(v.number())

export const { async: open, sync: openSync } = operation(
  'open',
  [pathText, openMode, permissions],
  (caller, target, mode) => openFile(caller, target, mode),
)
export const { async: access, sync: accessSync } = operation(
  'access',
  [pathText, permissions],
  (caller, target, mode) => fs.accessSync(locate(caller, target), mode),
)
export const { async: mkdir, sync: mkdirSync } = operation(
  'mkdir',
  [pathText, permissions],
  (caller, target) => void fs.mkdirSync(locate(caller, target, 'write', { follow: false })),
)

export const { async: write, sync: writeSync } = operation(
  'write',
  [descriptor, content, range],
  (caller, fd, buffer, { offset, length, position }) =>
    writeAt(caller, fd, buffer.subarray(offset), { offset: position, length }),
)

export const readSync = operation(
  'read',
  [descriptor, bytes, range],
  (caller, fd, buffer, { offset, length, position }) =>
    readAt(caller, fd, buffer.subarray(offset), { offset: position, length }),
).sync

export const read = operation('read', [descriptor, bytes, range], (_, fd, { buffer }, options) => ({
  bytesRead: readSync(fd, buffer, options),
  offset: options.offset,
  buffer,
})).async
