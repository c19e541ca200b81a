export { ComponentContent, Content } from '../../../arkui/nodes/component-content.js'
