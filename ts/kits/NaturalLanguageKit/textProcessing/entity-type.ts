export enum EntityType {
  DATETIME = 'datetime',
  EMAIL = 'email',
  EXPRESS_NO = 'expressNo',
  FLIGHT_NO = 'flightNo',
  LOCATION = 'location',
  NAME = 'name',
  PHONE_NO = 'phoneNo',
  URL = 'url',
  VERIFICATION_CODE = 'verificationCode',
  ID_NO = 'idNo',
}
