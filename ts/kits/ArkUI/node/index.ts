export { BuilderNode } from '../../../arkui/nodes/builder-node.js'
export { ComponentContent, Content } from '../../../arkui/nodes/component-content.js'
export { NodeContent, NodeController } from '../../../arkui/nodes/containers.js'
export { FrameNode } from '../../../arkui/nodes/frame-node.js'
export { ColorMetrics, LengthMetrics } from '../../../arkui/nodes/metrics.js'
export { typeNode } from '../../../arkui/nodes/type-node.js'
export {
  borderRadiuses,
  onAllEdges as borderStyles,
  onAllEdges as edgeColors,
  onAllEdges as edgeWidths,
  RenderNode,
  ShapeClip,
  ShapeMask,
} from '../../../arkui/nodes/render-node.js'
