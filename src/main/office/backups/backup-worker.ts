import { serve } from '../../base/worker.ts'
import { FILE_WORK } from './file-work.ts'

void serve(FILE_WORK)
