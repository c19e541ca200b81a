import { currentProcess } from '../../device/current.js'
import { Descriptors } from '../../device/descriptors.js'
import { Ashmem, Region } from './ashmem.js'
import {
  arrayOf,
  boolean,
  byte,
  char,
  type Codec,
  double,
  int,
  long,
  packed,
  short,
  string,
} from './codecs.js'
import { Endpoint } from './endpoint.js'
import { cannotRead, cannotWrite, demand, ErrorCode, failure } from './errors.js'
import { packNumbers, unpackNumbers } from './numbers.js'
import { HeldFile, Parcel } from './parcel.js'
import type { IRemoteObject } from './remote.js'

const MAX_RAW_DATA = 128 * 1024 * 1024
const INTERFACE_HEADER = [0, 0x100]

export enum TypeCode {
  INT8_ARRAY,
  UINT8_ARRAY,
  INT16_ARRAY,
  UINT16_ARRAY,
  INT32_ARRAY,
  UINT32_ARRAY,
  FLOAT32_ARRAY,
  FLOAT64_ARRAY,
  BIGINT64_ARRAY,
  BIGUINT64_ARRAY,
}

export interface Parcelable {
  marshalling(dataOut: MessageSequence): boolean
  unmarshalling(dataIn: MessageSequence): boolean
}

const remoteObject: Codec<IRemoteObject> = {
  write(parcel, object) {
    const endpoint = Endpoint.of(object)
    demand(typeof object === 'object', 'a RemoteObject or a RemoteProxy')
    if (endpoint === undefined)
      throw failure(
        ErrorCode.PROXY_OR_REMOTE_OBJECT_INVALID_ERROR,
        'The proxy or remote object is invalid.',
      )
    parcel.attach(endpoint)
  },
  read: (parcel) => parcel.detach(Endpoint).seenFrom(currentProcess()),
}

const isCount = (value: unknown): value is number => typeof value === 'number' && value >= 0
const descriptors = () => currentProcess().local(Descriptors)

/** A message, written and read in the same order. */
export class MessageSequence {
  /** @internal */
  readonly parcel: Parcel

  /** @internal */
  constructor(parcel = new Parcel()) {
    this.parcel = parcel
  }

  static create(): MessageSequence {
    return new this()
  }

  static closeFileDescriptor(fd: number): void {
    demand(typeof fd === 'number', 'a file descriptor')
    if (descriptors().has(fd)) descriptors().close(fd)
  }

  static dupFileDescriptor(fd: number): number {
    demand(typeof fd === 'number', 'a file descriptor')
    if (!descriptors().has(fd))
      throw failure(ErrorCode.OS_DUP_ERROR, `Failed to call dup. ${fd} is not open.`)
    return descriptors().share(descriptors().get(fd))
  }

  reclaim(): void {
    this.parcel.reclaim()
  }

  getSize(): number {
    return this.parcel.size
  }
  getCapacity(): number {
    return this.parcel.bytes.length
  }
  getWritableBytes(): number {
    return this.parcel.bytes.length - this.parcel.writeAt
  }
  getReadableBytes(): number {
    return this.parcel.readable
  }
  getReadPosition(): number {
    return this.parcel.readAt
  }
  getWritePosition(): number {
    return this.parcel.writeAt
  }
  getRawDataCapacity(): number {
    return MAX_RAW_DATA
  }

  setSize(size: number): void {
    demand(typeof size === 'number', 'a size')
    if (this.parcel.isReclaimed) throw cannotWrite('It has been reclaimed.')
    // As on the platform, a size past the capacity changes nothing.
    if (size >>> 0 <= this.getCapacity()) this.parcel.size = size >>> 0
  }

  setCapacity(size: number): void {
    demand(typeof size === 'number', 'a size')
    this.parcel.setCapacity(size)
  }

  rewindRead(position: number): void {
    demand(typeof position === 'number', 'a position')
    if (position < 0 || position > this.parcel.size)
      throw cannotRead(`It has no position ${position}.`)
    this.parcel.readAt = position
  }

  rewindWrite(position: number): void {
    demand(typeof position === 'number', 'a position')
    if (position < 0 || position > this.parcel.size)
      throw cannotWrite(`It has no position ${position}.`)
    this.parcel.truncate(position)
  }

  writeByte(value: number): void {
    byte.write(this.parcel, value)
  }
  writeShort(value: number): void {
    short.write(this.parcel, value)
  }
  writeInt(value: number): void {
    int.write(this.parcel, value)
  }
  writeLong(value: number): void {
    long.write(this.parcel, value)
  }
  writeFloat(value: number): void {
    double.write(this.parcel, value)
  }
  writeDouble(value: number): void {
    double.write(this.parcel, value)
  }
  writeBoolean(value: boolean): void {
    boolean.write(this.parcel, value)
  }
  writeChar(value: number): void {
    char.write(this.parcel, value)
  }
  writeString(value: string): void {
    string.write(this.parcel, value)
  }
  writeRemoteObject(object: IRemoteObject): void {
    remoteObject.write(this.parcel, object)
  }

  readByte(): number {
    return byte.read(this.parcel)
  }
  readShort(): number {
    return short.read(this.parcel)
  }
  readInt(): number {
    return int.read(this.parcel)
  }
  readLong(): number {
    return long.read(this.parcel)
  }
  readFloat(): number {
    return double.read(this.parcel)
  }
  readDouble(): number {
    return double.read(this.parcel)
  }
  readBoolean(): boolean {
    return boolean.read(this.parcel)
  }
  readChar(): number {
    return char.read(this.parcel)
  }
  readString(): string {
    return string.read(this.parcel)
  }
  readRemoteObject(): IRemoteObject {
    return remoteObject.read(this.parcel)
  }

  writeByteArray(values: number[]): void {
    arrayOf(byte).write(this.parcel, values)
  }
  writeShortArray(values: number[]): void {
    arrayOf(short).write(this.parcel, values)
  }
  writeIntArray(values: number[]): void {
    arrayOf(int).write(this.parcel, values)
  }
  writeLongArray(values: number[]): void {
    arrayOf(long).write(this.parcel, values)
  }
  writeFloatArray(values: number[]): void {
    arrayOf(double).write(this.parcel, values)
  }
  writeDoubleArray(values: number[]): void {
    arrayOf(double).write(this.parcel, values)
  }
  writeBooleanArray(values: boolean[]): void {
    arrayOf(boolean).write(this.parcel, values)
  }
  writeCharArray(values: number[]): void {
    arrayOf(char).write(this.parcel, values)
  }
  writeStringArray(values: string[]): void {
    arrayOf(string).write(this.parcel, values)
  }

  writeRemoteObjectArray(objects: IRemoteObject[]): void {
    demand(
      Array.isArray(objects) && objects.every((object) => Endpoint.of(object)),
      'an array of remote objects',
    )
    arrayOf(remoteObject).write(this.parcel, objects)
  }

  readByteArray(into?: number[]): number[] {
    return this.#readArray(byte, into)
  }
  readShortArray(into?: number[]): number[] {
    return this.#readArray(short, into)
  }
  readIntArray(into?: number[]): number[] {
    return this.#readArray(int, into)
  }
  readLongArray(into?: number[]): number[] {
    return this.#readArray(long, into)
  }
  readFloatArray(into?: number[]): number[] {
    return this.#readArray(double, into)
  }
  readDoubleArray(into?: number[]): number[] {
    return this.#readArray(double, into)
  }
  readBooleanArray(into?: boolean[]): boolean[] {
    return this.#readArray(boolean, into)
  }
  readCharArray(into?: number[]): number[] {
    return this.#readArray(char, into)
  }
  readStringArray(into?: string[]): string[] {
    return this.#readArray(string, into)
  }
  readRemoteObjectArray(into?: IRemoteObject[]): IRemoteObject[] {
    return this.#readArray(remoteObject, into)
  }

  writeInterfaceToken(token: string): void {
    this.parcel.atomically(() => {
      for (const word of INTERFACE_HEADER) int.write(this.parcel, word)
      string.write(this.parcel, token)
    })
  }

  readInterfaceToken(): string {
    INTERFACE_HEADER.forEach(() => int.read(this.parcel))
    return string.read(this.parcel)
  }

  writeNoException(): void {
    int.write(this.parcel, 0)
  }

  /** Throws what the other side wrote in place of `writeNoException`: a code, and then a message. */
  readException(): void {
    const code = int.read(this.parcel)
    if (code !== 0) throw failure(code, string.read(this.parcel))
  }

  writeParcelable(value: Parcelable): void {
    demand(typeof value?.marshalling === 'function', 'a Parcelable')
    this.parcel.atomically(() => {
      int.write(this.parcel, 1)
      value.marshalling(this)
    })
  }

  readParcelable(into: Parcelable): boolean {
    demand(typeof into?.unmarshalling === 'function', 'a Parcelable')
    if (int.read(this.parcel) === 0) throw cannotRead('What comes next is no Parcelable.')
    return into.unmarshalling(this)
  }

  writeParcelableArray(values: Parcelable[]): void {
    demand(Array.isArray(values), 'an array')
    this.parcel.atomically(() => {
      int.write(this.parcel, values.length)
      for (const value of values) MessageSequence.prototype.writeParcelable.call(this, value)
    })
  }

  readParcelableArray(into: Parcelable[]): void {
    demand(Array.isArray(into), 'an array')
    const length = int.read(this.parcel)
    demand(into.length === length, `an array of ${length}, as was written`)
    for (const value of into) MessageSequence.prototype.readParcelable.call(this, value)
  }

  containFileDescriptors(): boolean {
    return this.parcel.attachments.some(
      (each) => each instanceof HeldFile || each instanceof Region,
    )
  }

  writeFileDescriptor(fd: number): void {
    demand(typeof fd === 'number', 'a file descriptor')
    if (!descriptors().has(fd)) throw cannotWrite(`${fd} is not an open file.`)
    this.parcel.attach(new HeldFile(currentProcess(), descriptors(), fd))
  }

  readFileDescriptor(): number {
    return this.parcel.detach(HeldFile).open(currentProcess())
  }

  writeAshmem(ashmem: Ashmem): void {
    demand(ashmem instanceof Ashmem, 'an Ashmem')
    if (ashmem.region === undefined) throw cannotWrite('The Ashmem is closed.')
    this.parcel.attach(ashmem.region)
  }

  readAshmem(): Ashmem {
    return new Ashmem(this.parcel.detach(Region))
  }

  writeRawData(values: number[], size: number): void {
    demand(
      Array.isArray(values) && isCount(size) && size > 0,
      'an array, and how much of it to write',
    )
    this.#writeRaw(packNumbers(values, Math.min(size, MAX_RAW_DATA / 4 + 1)))
  }

  writeRawDataBuffer(buffer: ArrayBuffer, size: number): void {
    demand(
      buffer instanceof ArrayBuffer && isCount(size) && size > 0 && size <= buffer.byteLength,
      'an ArrayBuffer, and how much of it to write',
    )
    this.#writeRaw(buffer.slice(0, size))
  }

  readRawData(size: number): number[] {
    return unpackNumbers(this.#readRaw(size * 4))
  }

  readRawDataBuffer(size: number): ArrayBuffer {
    return size === 0 && !this.parcel.isReclaimed
      ? new ArrayBuffer(0)
      : this.#readRaw(size).slice(0)
  }

  writeArrayBuffer(buffer: ArrayBuffer, typeCode: TypeCode): void {
    demand(
      buffer instanceof ArrayBuffer && typeof typeCode === 'number' && typeCode in TypeCode,
      'an ArrayBuffer and a TypeCode',
    )
    packed.write(this.parcel, new Uint8Array(buffer))
  }

  readArrayBuffer(typeCode: TypeCode): ArrayBuffer {
    demand(typeof typeCode === 'number' && typeCode in TypeCode, 'a TypeCode')
    return packed.read(this.parcel).buffer as ArrayBuffer
  }

  #readArray<T>(item: Codec<T>, into: T[] | undefined): T[] {
    demand(into === undefined || Array.isArray(into), 'an array to fill')
    return Object.assign(into ?? [], arrayOf(item).read(this.parcel))
  }

  #writeRaw(data: ArrayBuffer): void {
    if (data.byteLength > MAX_RAW_DATA)
      throw cannotWrite(`Raw data is at most ${MAX_RAW_DATA} bytes.`)
    this.parcel.attach(data)
  }

  #readRaw(size: number): ArrayBuffer {
    demand(isCount(size) && size > 0, 'a size')
    const data = this.parcel.detach(ArrayBuffer)
    if (data.byteLength !== size)
      throw cannotRead(`The raw data has ${data.byteLength} bytes, not ${size}.`)
    return data
  }
}
