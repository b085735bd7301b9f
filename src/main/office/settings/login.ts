/** Starting at login. On each system it is one file of the user's own, which either host can write. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, posix, win32 } from 'node:path'
import type { AtLogin } from '../../../shared/office/calls/station.ts'
import { makeFolder, removeFile } from '../../base/disk.ts'

export function loginFile(platform: NodeJS.Platform, home: string, env: NodeJS.ProcessEnv): string {
  if (platform === 'darwin') return posix.join(home, 'Library/LaunchAgents/org.confere.kiosk.plist')
  if (platform !== 'win32')
    return posix.join(
      env.XDG_CONFIG_HOME || posix.join(home, '.config'),
      'autostart/confere.desktop'
    )
  const roaming = env.APPDATA ?? win32.join(home, 'AppData/Roaming')
  return win32.join(roaming, 'Microsoft/Windows/Start Menu/Programs/Startup/Confere.cmd')
}

/** Quoted as an argument, and then escaped as a value, by the Desktop Entry Specification. */
function desktopEntry(command: readonly string[]): string {
  const quoted = (text: string): string =>
    `"${text.replace(/["`$\\]/g, '\\$&')}"`
      .replaceAll('\\', '\\\\')
      .replaceAll('%', '%%')
      .replaceAll('\n', '\\n')
  return `[Desktop Entry]\nType=Application\nName=Confere\nExec=${command.map(quoted).join(' ')}\n`
}

function launchAgent(command: readonly string[]): string {
  const string = (text: string): string =>
    `<string>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')}</string>`
  return `<?xml version="1.0" encoding="UTF-8"?>
<plist version="1.0"><dict>
  <key>Label</key><string>org.confere.kiosk</string>
  <key>ProgramArguments</key><array>${command.map(string).join('')}</array>
  <key>RunAtLoad</key><true/>
</dict></plist>
`
}

/** The code page is for a path such as C:\Users\João. A last backslash would escape its quotation mark. */
function batchFile(command: readonly string[]): string {
  const quoted = (text: string): string => `"${text.replaceAll('%', '%%').replace(/\\+$/, '$&$&')}"`
  return `@chcp 65001 >nul\r\n@start "Confere" ${command.map(quoted).join(' ')}\r\n`
}

export function loginEntry(platform: NodeJS.Platform, command: readonly string[]): string {
  if (platform === 'win32') return batchFile(command)
  return platform === 'darwin' ? launchAgent(command) : desktopEntry(command)
}

function ownFile(): string {
  return loginFile(process.platform, homedir(), process.env)
}

export function atLogin(): AtLogin {
  if (!existsSync(ownFile())) return 'no'
  return readFileSync(ownFile(), 'utf8').includes('--kiosk') ? 'kiosk' : 'window'
}

export function setAtLogin(wanted: AtLogin, command: readonly string[]): void {
  if (wanted === 'no') return removeFile(ownFile())
  makeFolder(dirname(ownFile()))
  const whole = wanted === 'kiosk' ? [...command, '--kiosk'] : command
  writeFileSync(ownFile(), loginEntry(process.platform, whole))
}
