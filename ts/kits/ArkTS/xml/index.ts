export * as default from './index.js'
export {
  type AttributeWithTagCb,
  type ParseInfo,
  type ParseOptions,
  XmlPullParser,
} from './pull-parser.js'
export { XmlDynamicSerializer, XmlSerializer } from './serializers.js'
export { EventType } from './tokens.js'
