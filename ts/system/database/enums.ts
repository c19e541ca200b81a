export enum SecurityLevel {
  S1 = 1,
  S2,
  S3,
  S4,
}

export enum ConflictResolution {
  ON_CONFLICT_NONE,
  ON_CONFLICT_ROLLBACK,
  ON_CONFLICT_ABORT,
  ON_CONFLICT_FAIL,
  ON_CONFLICT_IGNORE,
  ON_CONFLICT_REPLACE,
}

export enum AssetStatus {
  ASSET_NORMAL = 1,
  ASSET_INSERT,
  ASSET_UPDATE,
  ASSET_DELETE,
  ASSET_ABNORMAL,
  ASSET_DOWNLOADING,
}

export enum ColumnType {
  NULL,
  INTEGER,
  REAL,
  TEXT,
  BLOB,
  ASSET,
  ASSETS,
  FLOAT_VECTOR,
  UNLIMITED_INT,
}

export enum TransactionType {
  DEFERRED,
  IMMEDIATE,
  EXCLUSIVE,
}

export enum RebuildType {
  NONE,
  REBUILT,
  REPAIRED,
}

export enum SubscribeType {
  SUBSCRIBE_TYPE_REMOTE,
  SUBSCRIBE_TYPE_CLOUD,
  SUBSCRIBE_TYPE_CLOUD_DETAILS,
  SUBSCRIBE_TYPE_LOCAL_DETAILS,
}

export enum ChangeType {
  DATA_CHANGE,
  ASSET_CHANGE,
}

export enum Tokenizer {
  NONE_TOKENIZER,
  ICU_TOKENIZER,
  CUSTOM_TOKENIZER,
}

export enum EncryptionAlgo {
  AES_256_GCM,
  AES_256_CBC,
}

export enum HmacAlgo {
  SHA1,
  SHA256,
  SHA512,
}

export enum KdfAlgo {
  KDF_SHA1,
  KDF_SHA256,
  KDF_SHA512,
}

export enum SyncMode {
  SYNC_MODE_PUSH,
  SYNC_MODE_PULL,
  SYNC_MODE_TIME_FIRST = 4,
  SYNC_MODE_NATIVE_FIRST,
  SYNC_MODE_CLOUD_FIRST,
}

export enum DistributedType {
  DISTRIBUTED_DEVICE,
  DISTRIBUTED_CLOUD,
}

export enum Progress {
  SYNC_BEGIN,
  SYNC_IN_PROGRESS,
  SYNC_FINISH,
}

export enum ProgressCode {
  SUCCESS,
  UNKNOWN_ERROR,
  NETWORK_ERROR,
  CLOUD_DISABLED,
  LOCKED_BY_OTHERS,
  RECORD_LIMIT_EXCEEDED,
  NO_SPACE_FOR_ASSET,
  BLOCKED_BY_NETWORK_STRATEGY,
}

export enum Origin {
  LOCAL,
  CLOUD,
  REMOTE,
}

export enum Field {
  CURSOR_FIELD = '#_cursor',
  ORIGIN_FIELD = '#_origin',
  DELETED_FLAG_FIELD = '#_deleted_flag',
  DATA_STATUS_FIELD = '#_data_status',
  OWNER_FIELD = '#_cloud_owner',
  PRIVILEGE_FIELD = '#_cloud_privilege',
  SHARING_RESOURCE_FIELD = '#_sharing_resource_field',
}
