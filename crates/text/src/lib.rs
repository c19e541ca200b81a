//! Chinese segmentation, tagging and entities.
