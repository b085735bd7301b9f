/** A large database takes seconds to copy and read back, and the till must not wait for that. */
import { workerData } from 'node:worker_threads'
import { backUp } from '../../store/backups.ts'

backUp(...(workerData as Parameters<typeof backUp>))
