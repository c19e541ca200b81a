import nodeCrypto from 'node:crypto'

import test from 'ava'
import { cryptoFramework as crypto } from 'ohkits/CryptoArchitectureKit'
import { sm2 } from 'sm-crypto-v2'

import { inApp } from '../support/device.js'

const { ENCRYPT_MODE, DECRYPT_MODE } = crypto.CryptoMode
const Item = crypto.AsyKeySpecItem

const blob = (digits) => ({ data: new Uint8Array(Buffer.from(digits, 'hex')) })
const text = (words) => ({ data: new TextEncoder().encode(words) })
const hex = (output) => Buffer.from(output?.data ?? []).toString('hex')
const symKey = (kind, key) => crypto.createSymKeyGenerator(kind).convertKeySync(key)
const newPair = (kind) => crypto.createAsyKeyGenerator(kind).generateKeyPairSync()
const check = (title, body) => test(title, inApp({}, body))

function cipherOf(name, mode, key, params = null) {
  const cipher = crypto.createCipher(name)
  cipher.initSync(mode, key, params)
  return cipher
}

function sign(name, key, message) {
  const signer = crypto.createSign(name)
  signer.initSync(key)
  return signer.signSync(message)
}

function verify(name, key, message, signature) {
  const verifier = crypto.createVerify(name)
  verifier.initSync(key)
  return verifier.verifySync(message, signature)
}

check('digests match FIPS 180, RFC 1321 and GB/T 32905, in all three forms', async (t) => {
  for (const [name, expected] of [
    ['MD5', '900150983cd24fb0d6963f7d28e17f72'],
    ['SHA256', 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'],
    ['SM3', '66c7f0f462eeedd9d1f2d46bdc10e4e24167c4875cf2f7a2297da02b8f4ba8e0'],
  ]) {
    const md = crypto.createMd(name)
    md.updateSync(text('a'))
    await md.update(text('b'))
    await new Promise((resolve) => void md.update(text('c'), resolve))
    t.is(hex(await md.digest()), expected)
    t.is(md.getMdLength(), expected.length / 2)
  }
  t.throws(() => crypto.createMd('SHA257'), { code: 401 })
})

check('random data has the length asked for', (t) => {
  const random = crypto.createRandom()
  t.is(random.generateRandomSync(24).data.length, 24)
  t.notDeepEqual(random.generateRandomSync(24), random.generateRandomSync(24))
  t.throws(() => random.generateRandomSync(0), { code: 401 })
  t.throws(() => random.generateRandomSync(1, 2), { code: 401 })
})

check('MACs match RFC 4231 and RFC 4493', (t) => {
  const macOf = (spec, key, message) => {
    const mac = crypto.createMac(spec)
    mac.initSync(key)
    mac.updateSync(message)
    return hex(mac.doFinalSync())
  }
  t.is(
    macOf('SHA256', symKey('HMAC', text('Jefe')), text('what do ya want for nothing?')),
    '5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843',
  )
  const key = symKey('AES128', blob('2b7e151628aed2a6abf7158809cf4f3c'))
  t.is(
    macOf({ algName: 'CMAC', cipherName: 'AES128' }, key, blob('6bc1bee22e409f96e93d7e117393172a')),
    '070a16b46b4d4144f79bdd9dd04a287c',
  )
})

check('derived keys match RFC 6070, RFC 5869 and RFC 7914', (t) => {
  const derive = (name, spec) =>
    hex(crypto.createKdf(name).generateSecretSync({ algName: name.split('|')[0], ...spec }))
  t.is(
    derive('PBKDF2|SHA1', {
      password: 'password',
      salt: text('salt').data,
      iterations: 2,
      keySize: 20,
    }),
    'ea6c014dc72d6f8ccd1ed92ace1d41f0d8de8957',
  )
  const hkdf = {
    key: blob('0b'.repeat(22)).data,
    salt: blob('000102030405060708090a0b0c').data,
    info: blob('f0f1f2f3f4f5f6f7f8f9').data,
    keySize: 42,
  }
  t.is(
    derive('HKDF|SHA256', hkdf),
    '3cb25f25faacd57a90434f64d0362f2a2d2d0a90cf1a5a4c5db02d56ecc4c5bf34007208d5b887185865',
  )
  t.is(
    derive('SCRYPT', {
      passphrase: '',
      salt: new Uint8Array(),
      n: 16,
      r: 1,
      p: 1,
      maxMemory: 1e6,
      keySize: 16,
    }),
    '77d6576238657b203b19ca42c18a0497',
  )
})

check('block ciphers match SP 800-38A, FIPS 81 and GB/T 32907', (t) => {
  const aes = ['2b7e151628aed2a6abf7158809cf4f3c', '6bc1bee22e409f96e93d7e117393172a']
  const sm4 = '0123456789abcdeffedcba9876543210'
  const params = { algName: 'IvParamsSpec', iv: blob('000102030405060708090a0b0c0d0e0f') }
  for (const [kind, mode, keyDigits, plain, expected] of [
    ['AES128', 'ECB', ...aes, '3ad77bb40d7a3660a89ecaf32466ef97'],
    ['AES128', 'CBC', ...aes, '7649abac8119b246cee98e9b12e9197d'],
    ['AES128', 'CFB128', ...aes, '3b3fd92eb72dad20333449f8e83cfb4a'],
    ['DES64', 'ECB', '0123456789abcdef', '4e6f772069732074', '3fa40e8a984d4815'],
    ['SM4_128', 'ECB', sm4, sm4, '681edf34d206965e86b3e94f536e4246'],
  ]) {
    const [name, key] = [`${kind}|${mode}|NoPadding`, symKey(kind, blob(keyDigits))]
    t.is(hex(cipherOf(name, ENCRYPT_MODE, key, params).doFinalSync(blob(plain))), expected)
    t.is(hex(cipherOf(name, DECRYPT_MODE, key, params).doFinalSync(blob(expected))), plain)
  }
  const cipher = cipherOf('AES128|ECB|NoPadding', ENCRYPT_MODE, symKey('AES128', blob(aes[0])))
  t.is(cipher.updateSync(text('short')), null)
  t.throws(() => cipher.doFinalSync(null), { code: 17630001 })
  t.throws(() => crypto.createCipher('AES128|XYZ'), { code: 801 })
})

check('GCM and CCM match NIST and RFC 8998, and refuse a wrong tag', (t) => {
  for (const { name, key, iv, aad, plain, sealed, tag } of [
    {
      name: 'AES128|GCM',
      key: '00'.repeat(16),
      iv: '00'.repeat(12),
      aad: '',
      plain: '00'.repeat(16),
      sealed: '0388dace60b6a392f328c2b971b2fe78',
      tag: 'ab6e47d42cec13bdf53a67b21257bddf',
    },
    {
      name: 'AES128|CCM',
      key: '404142434445464748494a4b4c4d4e4f',
      iv: '10111213141516',
      aad: '0001020304050607',
      plain: '20212223',
      sealed: '7162015b',
      tag: '4dac255d',
    },
    {
      name: 'SM4_128|GCM',
      key: '0123456789abcdeffedcba9876543210',
      iv: '00001234567800000000abcd',
      aad: 'feedfacedeadbeeffeedfacedeadbeefabaddad2',
      plain: [...'abcdefea'].map((digit) => digit.repeat(16)).join(''),
      sealed:
        '17f399f08c67d5ee19d0dc9969c4bb7d5fd46fd3756489069157b282bb200735d82710ca5c22f0ccfa7cbf93d496ac15a56834cbcf98c397b4024a2691233b8d',
      tag: '83de3541e4c2b58177e065a9bf7b62ec',
    },
  ]) {
    const [kind, mode] = name.split('|')
    const algName = mode === 'GCM' ? 'GcmParamsSpec' : 'CcmParamsSpec'
    const start = (direction, authTag) =>
      cipherOf(name, direction, symKey(kind, blob(key)), {
        algName,
        iv: blob(iv),
        aad: blob(aad),
        authTag: blob(authTag),
      })
    const zeros = '0'.repeat(tag.length)
    const sealer = start(ENCRYPT_MODE, zeros)
    t.is(hex(sealer.updateSync(blob(plain))), sealed)
    t.is(hex(sealer.doFinalSync(null)), tag)
    t.is(hex(start(DECRYPT_MODE, tag).doFinalSync(blob(sealed))), plain)
    t.throws(() => start(DECRYPT_MODE, zeros).doFinalSync(blob(sealed)), { code: 17630001 })
  }
})

check('every kind of key survives DER and PEM', (t) => {
  for (const kind of [
    'RSA512',
    'ECC256',
    'ECC_BrainPoolP160t1',
    'SM2_256',
    'DSA1024',
    'DH_modp1536',
    'Ed25519',
    'X25519',
  ]) {
    const generator = crypto.createAsyKeyGenerator(kind)
    const { pubKey, priKey } = generator.generateKeyPairSync()
    for (const copy of [
      generator.convertKeySync(pubKey.getEncoded(), priKey.getEncoded()),
      generator.convertPemKeySync(pubKey.getEncodedPem('X509'), priKey.getEncodedPem('PKCS8')),
    ]) {
      t.deepEqual(
        [copy.pubKey.getEncoded(), copy.priKey.getEncoded()],
        [pubKey.getEncoded(), priKey.getEncoded()],
        kind,
      )
    }
    t.throws(() => generator.convertKeySync(text('no key'), null), { code: 17630001 })
  }
  t.throws(() => newPair('RSA1024|PRIMES_3'), { code: 801 })
  t.is(newPair('ECC256').pubKey.algName, 'EC')
})

check('signatures verify for their own message alone', (t) => {
  for (const name of [
    'RSA1024|PKCS1|SHA256',
    'RSA1024|PSS|SHA256|MGF1_SHA256',
    'RSA1024|PSS|SHA256|MGF1_SHA1',
    'ECC384|SHA384',
    'DSA1024|SHA1',
    'SM2_256|SM3',
    'Ed25519',
  ]) {
    const { pubKey, priKey } = newPair(name.split('|')[0])
    const signature = sign(name, priKey, text('yes'))
    t.true(verify(name, pubKey, text('yes'), signature), name)
    t.false(verify(name, pubKey, text('no'), signature), name)
  }
})

check('signatures that cannot be made are refused at once', (t) => {
  t.throws(() => crypto.createSign('ECC|SM3'), { code: 401 })
  t.throws(() => crypto.createSign('DSA|NoHash'), { code: 801 })
  t.throws(() => crypto.createSign('RSA|PSS|SHA1|MGF1_SHA1|OnlySign'), { code: 801 })
})

check('Ed25519 matches RFC 8032, and X25519 RFC 7748', (t) => {
  const littleEndian = (digits) => BigInt(`0x${hex({ data: blob(digits).data.reverse() })}`)
  const bySpec = (algName, specType, numbers) =>
    crypto.createAsyKeyGeneratorBySpec({ algName, specType, ...numbers })
  const signer = bySpec('Ed25519', 1, {
    sk: littleEndian('4ccd089b28ff96da9db6c346ec114e0f5b8a319f35aba624da8cf6ed4fb8a6fb'),
  })
  t.is(
    hex(sign('Ed25519', signer.generatePriKeySync(), blob('72'))),
    '92a009a9f0d4cab8720e820b5f642540a2b27b5416503f8fb3762223ebdb69da085ac1e43e15996e458f3613d0f11d8c387b2eaeb4302aeeb00d291612bb0c00',
  )
  const alice = bySpec('X25519', 1, {
    sk: littleEndian('77076d0a7318a57d3c16c17251b26645df4c2f87ebc0992ab177fba51db92c2a'),
  })
  const bob = bySpec('X25519', 2, {
    pk: littleEndian('de9edb7d7b7dc1b4d35b61c2ece435373f8343c85b78674dadfc7e146f882b4f'),
  })
  const secret = crypto
    .createKeyAgreement('X25519')
    .generateSecretSync(alice.generatePriKeySync(), bob.generatePubKeySync())
  t.is(hex(secret), '4a5d9d5ba4ce2de1728e3bf480350f25e07e21c947d19e3376f09b3c1e161742')
})

check('both sides of ECDH and DH reach one secret', (t) => {
  for (const kind of ['ECC521', 'DH_ffdhe2048']) {
    const [alice, bob, agreement] = [newPair(kind), newPair(kind), crypto.createKeyAgreement(kind)]
    t.deepEqual(
      agreement.generateSecretSync(alice.priKey, bob.pubKey),
      agreement.generateSecretSync(bob.priKey, alice.pubKey),
    )
  }
  t.regex(
    crypto.DHKeyUtil.genDHCommonParamsSpec(2048).p.toString(16),
    /^f{16}adf85458a2bb4a9a.*886b423861285c97f{16}$/,
  )
})

check('RSA made from its numbers exchanges messages with OpenSSL', (t) => {
  const original = newPair('RSA1024')
  const { pubKey, priKey } = crypto
    .createAsyKeyGeneratorBySpec({
      algName: 'RSA',
      specType: crypto.AsyKeySpecType.KEY_PAIR_SPEC,
      params: { n: original.pubKey.getAsyKeySpec(Item.RSA_N_BN) },
      pk: original.pubKey.getAsyKeySpec(Item.RSA_PK_BN),
      sk: original.priKey.getAsyKeySpec(Item.RSA_SK_BN),
    })
    .generateKeyPairSync()
  const [key, message, oaep] = [
    original.priKey.getEncodedPem('PKCS1'),
    text('hello'),
    'RSA|PKCS1_OAEP|SHA256|MGF1_SHA256',
  ]
  const sealed = cipherOf(oaep, ENCRYPT_MODE, pubKey).doFinalSync(message)
  t.is(nodeCrypto.privateDecrypt({ key, oaepHash: 'sha256' }, sealed.data).toString(), 'hello')
  for (const [name, options] of [
    [oaep, { oaepHash: 'sha256' }],
    ['RSA|PKCS1', { padding: nodeCrypto.constants.RSA_PKCS1_PADDING }],
  ]) {
    const data = nodeCrypto.publicEncrypt({ key, ...options }, message.data)
    t.deepEqual(cipherOf(name, DECRYPT_MODE, priKey).doFinalSync({ data }), message)
  }
  const verifier = crypto.createVerify('RSA|PKCS1|SHA256|Recover')
  verifier.initSync(pubKey)
  t.is(
    hex(verifier.recoverSync(sign('RSA|PKCS1|SHA256', priKey, message))),
    nodeCrypto.hash('sha256', 'hello'),
  )
})

check('SM2 exchanges messages and signatures with another implementation', (t) => {
  const { pubKey, priKey } = newPair('SM2_256')
  const digits = (key, item) => key.getAsyKeySpec(item).toString(16).padStart(64, '0')
  const scalar = digits(priKey, Item.ECC_SK_BN)
  const point = `04${digits(pubKey, Item.ECC_PK_X_BN)}${digits(pubKey, Item.ECC_PK_Y_BN)}`
  const sealed = cipherOf('SM2_256|SM3', ENCRYPT_MODE, pubKey).doFinalSync(text('hello'))
  t.is(sm2.doDecrypt(hex(sealed), scalar, 1, { asn1: true }), 'hello')
  t.deepEqual(
    crypto.SM2CryptoUtil.genCipherTextBySpec(crypto.SM2CryptoUtil.getCipherTextSpec(sealed)),
    sealed,
  )
  const theirs = blob(sm2.doEncrypt('hello', point, 1, { asn1: true }))
  t.deepEqual(cipherOf('SM2_256|SM3', DECRYPT_MODE, priKey).doFinalSync(theirs), text('hello'))
  t.true(
    sm2.doVerifySignature('hello', hex(sign('SM2|SM3', priKey, text('hello'))), point, {
      der: true,
      hash: true,
    }),
  )
})
