export enum GrantStatus {
  PERMISSION_DENIED = -1,
  PERMISSION_GRANTED,
}

export enum PermissionStateChangeType {
  PERMISSION_REVOKED_OPER,
  PERMISSION_GRANTED_OPER,
}

export enum PermissionStatus {
  DENIED = -1,
  GRANTED,
  NOT_DETERMINED,
  INVALID,
  RESTRICTED,
}

export enum SwitchType {
  CAMERA,
  MICROPHONE,
  LOCATION,
}
