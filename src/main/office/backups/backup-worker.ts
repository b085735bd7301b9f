/** A large database takes many seconds to copy, check or encrypt, and the window must not wait for that. */
import { serve } from '../../base/worker.ts'
import { backUp } from '../../store/backups.ts'
import { rekeyAll } from './passphrase.ts'
import { prepareRestore } from './restore.ts'

const tasks = { backUp, prepareRestore, rekeyAll }

export type BackupTasks = typeof tasks

void serve(tasks)
