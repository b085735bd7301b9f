import { Command } from 'commander'
import { withStartOptions, type StartOptions } from '../main/station/options.ts'
import { runElectron } from './electron.ts'
import { EXIT, Failure } from './exit.ts'
import { findElectron } from './find-electron.ts'

function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env
  return process.platform !== 'linux' || Boolean(DISPLAY) || Boolean(WAYLAND_DISPLAY)
}

/** Returns false where Electron cannot be had, and the browser host should stand in. */
async function startInElectron(options: StartOptions): Promise<boolean> {
  const electron = await findElectron()
  if ('problem' in electron) {
    const problem = `Electron could not be had. ${electron.problem}`
    if (options.host === 'electron')
      throw new Failure(`${problem} Or name a binary in CONFERE_ELECTRON, or use --host browser.`)
    console.error(`${problem}\nConfere opens in the browser host instead.`)
    return false
  }
  const outcome = await runElectron(electron.binary, options)
  if (outcome === 'never-started' && options.host === 'auto') {
    console.error('Electron would not start here, so Confere opens in the browser host.')
    return false
  }
  process.exitCode = outcome === 'closed' ? EXIT.fine : EXIT.refused
  return true
}

async function start(options: StartOptions): Promise<void> {
  const opensWindow = options.open && hasDisplay()
  const triesElectron = options.host === 'electron' || (options.host === 'auto' && opensWindow)
  if (triesElectron && (await startInElectron(options))) return
  if (options.open && !opensWindow) console.error('There is no display, so no window is opened.')
  // Loaded only now, so that the other commands start without the native addons.
  const { runBrowserHost } = await import('./browser-host.ts')
  await runBrowserHost({ ...options, open: opensWindow })
}

export function startCommand(): Command {
  return withStartOptions(new Command('start').description('open the kiosk (the default command)'))
    .allowExcessArguments()
    .action(async (options: StartOptions, command: Command) => {
      const [stray] = command.args
      if (stray) throw new Failure(`unknown command '${stray}'. See confere --help.`, EXIT.usage)
      await start(options)
    })
}
