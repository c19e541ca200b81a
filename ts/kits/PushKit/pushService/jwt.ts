// The JSON Web Token with which a backend's service account signs its requests.

import { constants, type KeyObject, verify } from 'node:crypto'
import * as v from 'valibot'

import type { Refusal } from './request.js'

const AUDIENCE = 'https://oauth-login.cloud.huawei.com/oauth2/v3/token'
const MAX_LIFE_SECONDS = 86_400
const PADDINGS = { PS256: constants.RSA_PKCS1_PSS_PADDING, RS256: constants.RSA_PKCS1_PADDING }

const name = v.pipe(v.string(), v.nonEmpty())
const encodedJson = v.pipe(
  v.string(),
  v.transform((part) => Buffer.from(part, 'base64url').toString()),
  v.parseJson(),
)
const parts = v.strictTuple([
  v.pipe(encodedJson, v.object({ alg: v.picklist(['PS256', 'RS256']), kid: name })),
  v.pipe(
    encodedJson,
    v.object({
      iss: name,
      aud: v.union([v.literal(AUDIENCE), v.pipe(v.array(v.string()), v.includes(AUDIENCE))]),
      iat: v.number(),
      exp: v.number(),
    }),
  ),
  name,
])

/** Why a token will not do, if it will not. With no key, the signature cannot be checked. */
export function refusalOfJwt(jwt: string, key: KeyObject | undefined): Refusal | undefined {
  const parsed = v.safeParse(parts, jwt.split('.'))
  if (!parsed.success) return ['unauthorized', 'Authentication error']
  const [{ alg }, { iat, exp }, signature] = parsed.output
  const signed = Buffer.from(jwt.slice(0, jwt.lastIndexOf('.')))
  const padding = PADDINGS[alg]
  if (key && !verify('sha256', signed, { key, padding }, Buffer.from(signature, 'base64url')))
    return ['unauthorized', 'The JWT is not signed with the key of the service account']
  // A backend signs by the real time, whatever the device's clock says.
  if (exp * 1000 <= Date.now()) return ['jwtExpired', 'The JWT has expired']
  if (exp - iat > MAX_LIFE_SECONDS) return ['jwtLastsTooLong', 'A JWT lasts for up to a day']
  return undefined
}
