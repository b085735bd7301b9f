import which from 'which'

const ON_PATH = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge'
]

/** A browser may have been installed for everybody, or by a user for themselves. */
export function chromiumPlaces(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[] {
  const within = (folders: (string | undefined)[], programs: string[]): string[] =>
    programs.flatMap((program) => folders.flatMap((folder) => (folder ? folder + program : [])))
  if (platform === 'win32') {
    return within(
      [env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA],
      ['\\Google\\Chrome\\Application\\chrome.exe', '\\Microsoft\\Edge\\Application\\msedge.exe']
    )
  }
  if (platform !== 'darwin') return ON_PATH
  return within(
    ['/Applications', env.HOME && `${env.HOME}/Applications`],
    ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
      (name) => `/${name}.app/Contents/MacOS/${name}`
    )
  )
}

/** The browser that `CONFERE_CHROMIUM` names, or else any installed one of the Chromium family. */
export function findChromium(): string | undefined {
  const named = process.env.CONFERE_CHROMIUM
  const places = named ? [named] : chromiumPlaces(process.platform, process.env)
  return places.map((each) => which.sync(each, { nothrow: true })).find((path) => path !== null)
}
