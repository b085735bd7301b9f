export * from './audit.ts'
export * from './clashes.ts'
export * from './lanes.ts'
export * from './refusals.ts'
