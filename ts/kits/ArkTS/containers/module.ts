import type { ModuleDeclaration } from '../../../system/modules/declaration.js'

export * from './index.js'

export default {
  classes: {
    '@ohos.util.ArrayList': 'ArrayList',
    '@ohos.util.Deque': 'Deque',
    '@ohos.util.HashMap': 'HashMap',
    '@ohos.util.HashSet': 'HashSet',
    '@ohos.util.LightWeightMap': 'LightWeightMap',
    '@ohos.util.LightWeightSet': 'LightWeightSet',
    '@ohos.util.LinkedList': 'LinkedList',
    '@ohos.util.List': 'List',
    '@ohos.util.PlainArray': 'PlainArray',
    '@ohos.util.Queue': 'Queue',
    '@ohos.util.Stack': 'Stack',
    '@ohos.util.TreeMap': 'TreeMap',
    '@ohos.util.TreeSet': 'TreeSet',
    '@ohos.util.Vector': 'Vector',
  },
} satisfies ModuleDeclaration
