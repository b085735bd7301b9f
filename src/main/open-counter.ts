import { systemLanguage } from '../shared/language.ts'
import type { Counter, Run } from './counter.ts'
import { openDemo } from './demo/stock.ts'
import type { Devices } from './devices/devices.ts'
import { FileDesk } from './files/file-desk.ts'
import { DailyBackup } from './safety/daily-backup.ts'
import type { Session } from './staff/session.ts'
import { openStore } from './store/open.ts'

interface Opening {
  readonly file: string
  readonly passphrase: string
  readonly isDemo: boolean
  readonly run: Run
  readonly devices: Devices
  readonly session: Session
}

/** Opens the data, and starts the work that goes on in the background while it is open. */
export function openCounter({ file, passphrase, ...rest }: Opening): Counter {
  const store = openStore(file, passphrase)
  try {
    if (rest.isDemo)
      openDemo({ store, session: rest.session }, rest.run.language ?? systemLanguage())
    const files = new FileDesk(store)
    files.resume()
    return {
      ...rest,
      store,
      files,
      backups: new DailyBackup(store, () => rest.run.emit({ type: 'state' }))
    }
  } catch (error) {
    store.close()
    throw error
  }
}

export async function closeCounter({ files, backups, store }: Counter): Promise<void> {
  await Promise.all([files.close(), backups.close()])
  store.close()
}
