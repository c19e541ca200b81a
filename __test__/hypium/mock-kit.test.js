import test from 'ava'

import { checkVerdicts } from '../support/hypium.js'

const setUpWith = (Kit) => `class Store { size = 1; get(...keys) { return 'real' } }
  const store = new Store()
  const kit = new ${Kit}()
  const get = kit.mockFunc(store, store.get)
  const gives = (value, ...args) => expect(store.get(...args)).assertEqual(value)`

const setUp = setUpWith('MockKit')

test('the first stub that matches every argument answers, or else the real method', async (t) =>
  checkVerdicts(
    t,
    [
      ['when(get)(A.any).afterReturn(1); when(get)(5).afterReturn(2); gives(1, 5)', true],
      ["when(get)(5).afterReturn(1); gives('real', 5, 6); gives('real', 6)", true],
      ['when(get)([{ a: 1 }], /^b/).afterReturn(1); gives(1, [{ a: 1 }], "bc")', true],
      ['when(get)().afterReturn(1); when(get)(5).afterReturn(2); gives(2)', true],
      ["when(get)(A.any).afterReturn(1); gives('real', 0)", true],
      ["when(get)(A.notString).afterReturn(1); gives(1, null); gives('real', 'a')", true],
      [
        "when(get)(A.containSubstring('b')).afterReturn(1); gives(1, 'abc'); gives('real', 'a')",
        true,
      ],
      ["when(get)(A.notContainValue(1)).afterReturn(1); gives(1, [2]); gives('real', [1])", true],
      ["when(get)(A.notMatchRegexs(/b/)).afterReturn(1); gives(1, 'a'); gives('real', 'b')", true],
      ['when(get)(1).afterAction(function () { return this }); gives(store, 1)', true],
      ["when(get)(1).afterThrow('refused'); store.get(1)", /Thrown: refused/],
      ["A.matchRegexs('b')", /type RegExp, and not String/],
      ['when(() => {})', /that MockKit has mocked/],
    ],
    { setUp },
  ))

test('verify counts the calls that match', async (t) =>
  checkVerdicts(
    t,
    [
      ["store.get(1); store.get(2); kit.verify('get', [A.anyNumber]).times(2)", true],
      ["store.get(1); kit.verify('get', ['1']).never(); kit.verify('get', []).never()", true],
      ["store.get(1); kit.clear(store); kit.verify('get', [1]).once()", true],
      ["try { kit.verify('get', []).once() } catch {}", /1 times, and it was 0/],
      ["try { kit.verify('get', []).atLeast(1) } catch {}", true],
      ["store.get(); kit.verify('get', []).atMost(0)", /at most 0 times, and it was 1/],
    ],
    { setUp },
  ))

test('clear and ignoreMock put members back, and clearAll does not', async (t) =>
  checkVerdicts(
    t,
    [
      ["when(get)(1).afterReturn(1); kit.clear(store); gives('real', 1)", true],
      ["when(get)(1).afterReturn(1); kit.ignoreMock(store, get); gives('real', 1)", true],
      ['when(get)(1).afterReturn(1); kit.clear({}); gives(1, 1)', true],
      ["expect(kit.mockPrivateFunc(store, 'get')).assertEqual(get)", true],
      [
        'kit.clear(store); when(kit.mockFunc(store, store.get))(1).afterReturn(2); gives(2, 1)',
        true,
      ],
      ['kit.clearAll(); store.get(1)', /After clearAll/],
      [
        `kit.mockProperty(store, 'size', 2); kit.mockProperty(store, 'size', 3)
        expect(store.size).assertEqual(3)
        kit.ignoreMock(store, 'size'); expect(store.size).assertEqual(1)`,
        true,
      ],
      ["kit.mockProperty(store, 'colour', 2)", /No such property: colour/],
      ["kit.mockPrivateFunc(store, 'put')", /No such method: put/],
      ["expect(Object.keys(kit.mockObject({ a: 1, f() {} }))).assertDeepEquals(['f'])", true],
      ['expect(kit.mockObject(new Store()).get).assertUndefined()', true],
    ],
    { setUp },
  ))

test('in 1.0.24 an unmatched call does nothing, and verify compares text', async (t) =>
  checkVerdicts(
    t,
    [
      ['when(get)(5).afterReturn(1); gives(undefined, 5, 6)', true],
      ['when(get)(A.any).afterReturn(1); gives(1, 0)', true],
      ["store.get(1); kit.verify('get', ['1']).once()", true],
      ["store.get(1); kit.verify('get', [A.any]).never()", true],
      ['kit.ignoreMock(store, get); kit.clear(store); expect(store.get).assertUndefined()', true],
    ],
    { setUp, version: '1.0.24' },
  ))

const BY_FIRST_ARGUMENT = [
  ['when(get)(5).afterReturn(1); when(get)(5).afterReturn(2); gives(2, 5, 6)', true],
  ['when(get)(A.any).afterReturn(1); when(get)(5).afterReturn(2); gives(1, 5); gives(1)', true],
  ['when(get)({}).afterReturn(1); gives(undefined, {})', true],
  ["when(get)(/b/).afterReturn(1); when(get)(A.anyString).afterReturn(2); gives(1, 'b')", true],
  [
    "when(get)(A.anyString).afterReturn(1); when(get)(A.anyObj).afterReturn(2); gives(undefined, 'a')",
    true,
  ],
]

test('before 1.0.21 only the first argument counts', async (t) =>
  checkVerdicts(t, BY_FIRST_ARGUMENT, { setUp, version: '1.0.19' }))

test('hamock goes by the first argument, and can be used after clearAll', async (t) =>
  checkVerdicts(
    t,
    [
      ...BY_FIRST_ARGUMENT,
      ['when(get)(1).afterAction(function () { return this }); gives(kit, 1)', true],
      ['when(get)(1).afterReturn(1); kit.clearAll(); gives(undefined, 1)', true],
      ['kit.clearAll(); when(kit.mockFunc(store, store.get))(1).afterReturn(2); gives(2, 1)', true],
      ["try { kit.verify('get', []).once() } catch {}", true],
      ["kit.verify('get', []).once()", /1 times, and it was 0/],
      [
        `class Page { title = 'real'; @hamock.MockSetup preview() { this.title = 'mock' } aboutToAppear() {} }
        const page = new Page(); page.aboutToAppear(); expect(page.title).assertEqual('real')`,
        true,
      ],
    ],
    { setUp: `const { when, ArgumentMatchers: A } = hamock; ${setUpWith('hamock.MockKit')}` },
  ))
