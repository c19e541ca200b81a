export enum AreaMode {
  EL1,
  EL2,
  EL3,
  EL4,
  EL5,
}

export enum ProcessMode {
  NEW_PROCESS_ATTACH_TO_PARENT = 1,
  NEW_PROCESS_ATTACH_TO_STATUS_BAR_ITEM,
  ATTACH_TO_STATUS_BAR_ITEM,
}

export enum StartupVisibility {
  STARTUP_HIDE,
  STARTUP_SHOW,
}
