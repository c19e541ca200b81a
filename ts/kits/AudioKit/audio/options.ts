import * as v from 'valibot'

import { AudioChannelLayout } from './channel-layout.js'
import {
  AudioChannel,
  AudioEncodingType,
  AudioSampleFormat,
  AudioSamplingRate,
  SourceType,
} from './enums.js'

export interface AudioStreamInfo {
  samplingRate: AudioSamplingRate
  channels: AudioChannel
  sampleFormat: AudioSampleFormat
  encodingType: AudioEncodingType
  channelLayout?: AudioChannelLayout
}

export interface AudioCapturerInfo {
  source: SourceType
  capturerFlags: number
}

export interface AudioCapturerOptions {
  streamInfo: AudioStreamInfo
  capturerInfo: AudioCapturerInfo
}

/** A schema for an enum's members, less the one that stands for "invalid". */
export function memberOf<Member extends number>(
  members: Record<string, Member | string>,
): v.GenericSchema<Member> {
  const valid = Object.values(members).filter((each) => typeof each === 'number' && each >= 0)
  return v.pipe(
    v.number(),
    v.values(valid as number[]),
  ) as v.GenericSchema as v.GenericSchema<Member>
}

/** A schema for the name of an event. */
export function eventName<const Name extends string>(names: Name[]): v.GenericSchema<Name> {
  return v.pipe(v.string(), v.values(names as string[])) as v.GenericSchema as v.GenericSchema<Name>
}

export const capturerInfo: v.GenericSchema<AudioCapturerInfo> = v.object({
  source: memberOf<SourceType>(SourceType),
  capturerFlags: v.number(),
})

export const capturerOptions: v.GenericSchema<AudioCapturerOptions> = v.object({
  streamInfo: v.object({
    samplingRate: memberOf<AudioSamplingRate>(AudioSamplingRate),
    channels: memberOf<AudioChannel>(AudioChannel),
    sampleFormat: memberOf<AudioSampleFormat>(AudioSampleFormat),
    encodingType: memberOf<AudioEncodingType>(AudioEncodingType),
    channelLayout: v.optional(memberOf<AudioChannelLayout>(AudioChannelLayout)),
  }),
  capturerInfo,
})
