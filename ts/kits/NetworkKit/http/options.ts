import * as v from 'valibot'

import { lenient, reference } from '../../../device/operation.js'
import { AddressFamily, CertType, HttpDataType, TlsVersion } from './enums.js'

const text = lenient(v.string())
const number = lenient(v.number())
/** The platform reads these as 32 bits with no sign, so -1 is the largest. */
const unsigned = lenient(
  v.pipe(
    v.number(),
    v.transform((value) => value >>> 0),
  ),
)
const data = v.nullish(v.union([v.string(), reference()]))
const pin = v.object({ publicKeyHash: v.string(), hashAlgorithm: v.literal('SHA-256') })

const formData = v.object({
  name: v.string(),
  contentType: text,
  remoteFileName: text,
  data: v.optional(v.unknown()),
  filePath: text,
})

export const requestOptions = v.object({
  method: text,
  extraData: data,
  expectDataType: lenient(v.enum(HttpDataType)),
  usingCache: lenient(v.boolean()),
  priority: number,
  header: lenient(reference()),
  readTimeout: unsigned,
  connectTimeout: unsigned,
  usingProtocol: number,
  usingProxy: lenient(v.union([v.boolean(), v.looseObject({ host: v.string() })])),
  caPath: text,
  caData: text,
  sslType: text,
  resumeFrom: number,
  resumeTo: number,
  clientCert: lenient(
    v.object({
      certPath: v.string(),
      certType: lenient(v.enum(CertType)),
      keyPath: text,
      keyPassword: text,
    }),
  ),
  dnsOverHttps: text,
  dnsServers: lenient(v.array(v.string())),
  maxLimit: unsigned,
  multiFormDataList: v.nullish(v.array(formData)),
  certificatePinning: v.nullish(v.union([v.array(pin), pin])),
  remoteValidation: text,
  tlsOptions: lenient(
    v.union([
      v.literal('system'),
      v.object({
        tlsVersionMin: lenient(v.enum(TlsVersion)),
        tlsVersionMax: lenient(v.enum(TlsVersion)),
        cipherSuites: lenient(v.array(v.string())),
      }),
    ]),
  ),
  serverAuthentication: lenient(
    v.object({
      credential: v.object({ username: v.string(), password: v.string() }),
      authenticationType: text,
    }),
  ),
  addressFamily: lenient(v.enum(AddressFamily)),
})

export type HttpRequestOptions = v.InferInput<typeof requestOptions>
export type MultiFormData = v.InferInput<typeof formData>
export type Options = v.InferOutput<typeof requestOptions>
