export * from './audit.ts'
export * from './bank.ts'
export * from './lists.ts'
export * from './refusals.ts'
