export const VOIP_CAPABILITY = 'SystemCapability.Telephony.VoipCallManager'

/** The SDK lists the capability for a 2in1 too, where every call gives 801. */
export const VOIP_DEVICE_TYPES: readonly string[] = ['phone', 'tablet', 'wearable']
