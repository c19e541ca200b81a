import test from 'ava'
import { BusinessError } from 'ohkits/BasicServicesKit'
import * as v from 'valibot'

import { currentProcess } from '../../dist/device/current.js'
import { KitErrors } from '../../dist/device/kit-errors.js'
import { Api } from '../../dist/device/operation.js'
import { unbuiltFunction } from '../../dist/device/unbuilt.js'
import { inApp } from '../support/device.js'

const divide = (conventions) =>
  new Api('maths', conventions).operation(
    'divide',
    [v.number(), v.optional(v.number(), 2)],
    (_, a, b) => {
      if (b === 0) throw new BusinessError(7, 'Division by zero.')
      return a / b
    },
  )

const viaCallback = async (call, ...args) =>
  new Promise((resolve) => call(...args, (...results) => resolve(results)))

test(
  'one body serves the sync, promise and callback forms',
  inApp({}, async (t) => {
    const { sync, async } = divide()
    t.is(sync(8), 4)
    t.is(await async(8, 4), 2)
    t.deepEqual(await viaCallback(async, 8), [null, 4])
    t.throws(() => sync(1, 0), { code: 7 })
    await t.throwsAsync(async(1, 0), { code: 7 })
    t.like(await viaCallback(async, 1, 0), [{ code: 7 }])
  }),
)

test(
  'a bad argument throws 401 at once, and says which it is',
  inApp({}, (t) => {
    t.throws(() => void divide().async(1, 'x'), {
      instanceOf: BusinessError,
      code: 401,
      message: /maths.divide, argument 2/,
    })
  }),
)

test(
  'a module can have other habits',
  inApp({}, async (t) => {
    t.throws(() => void divide({ throwsStringCodes: true }).async('x'), { code: '401' })
    await t.throwsAsync(divide({ badArguments: 'reject' }).async('x'), { code: 401 })
    t.deepEqual(await viaCallback(divide({ noError: 'code 0' }).async, 2), [{ code: 0 }, 1])
  }),
)

test('an unbuilt member throws 801 with its name', (t) => {
  t.throws(unbuiltFunction('maths.integrate'), { code: 801, message: /maths.integrate/ })
})

test(
  'each error is announced once, with how it reached the app',
  inApp({}, async (t) => {
    const raised = []
    currentProcess()
      .device.service(KitErrors)
      .raised.add(({ name, delivery, error }) => raised.push([name, delivery, error.code]))
    const { sync, async } = divide()
    const later = new Api('maths').operation('later', [], async () => {
      await Promise.resolve()
      throw new BusinessError(8)
    }).async
    t.is(await async(1), 0.5)
    t.throws(() => sync(1, 0), { code: 7 })
    t.throws(() => void async('x'), { code: 401 })
    await t.throwsAsync(async(1, 0), { code: 7 })
    await t.throwsAsync(later(), { code: 8 })
    await viaCallback(later)
    t.deepEqual(raised, [
      ['maths.divide', 'throw', 7],
      ['maths.divide', 'throw', 401],
      ['maths.divide', 'rejection', 7],
      ['maths.later', 'rejection', 8],
      ['maths.later', 'callback', 8],
    ])
  }),
)
