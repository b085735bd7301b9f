export * from './device.ts'
export * from './devices.ts'
export * from './refusals.ts'
