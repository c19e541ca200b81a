export {
  DrawableDescriptor,
  LayeredDrawableDescriptor,
  PixelMapDrawableDescriptor,
} from '../../../system/resources/drawables.js'
