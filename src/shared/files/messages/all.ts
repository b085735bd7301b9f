export * from './columns.ts'
export * from './files.ts'
export * from './refusals.ts'
