import * as v from 'valibot'

import { api } from '../api.js'
import { AsyKeySpecType } from '../enums.js'

export const Unsigned = v.pipe(v.bigint(), v.minValue(0n))
export const Coordinates = v.object({ x: Unsigned, y: Unsigned })

/** Reads the parts that a specification of its `specType` must have. */
export function readSpec<Params, Public>(
  spec: unknown,
  params: v.GenericSchema<unknown, Params>,
  pk: v.GenericSchema<unknown, Public>,
): { params: Params; sk?: bigint; pk?: Public } {
  const read = <T>(schema: v.GenericSchema<unknown, T>): T =>
    api.parse('createAsyKeyGeneratorBySpec', [schema], [spec])[0]
  switch (read(v.object({ specType: v.enum(AsyKeySpecType) })).specType) {
    case AsyKeySpecType.COMMON_PARAMS_SPEC:
      return { params: read(params) }
    case AsyKeySpecType.PRIVATE_KEY_SPEC:
      return read(v.object({ params, sk: Unsigned }))
    case AsyKeySpecType.PUBLIC_KEY_SPEC:
      return read(v.object({ params, pk }))
    case AsyKeySpecType.KEY_PAIR_SPEC:
      return read(v.object({ params, sk: Unsigned, pk }))
  }
}
