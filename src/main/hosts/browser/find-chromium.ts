import which from 'which'

const CANDIDATES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe'
]

/** The browser that `CONFERE_CHROMIUM` names, or else any installed one of the Chromium family. */
export function findChromium(): string | undefined {
  const named = process.env.CONFERE_CHROMIUM
  const found = (named ? [named] : CANDIDATES).map((each) => which.sync(each, { nothrow: true }))
  return found.find((path) => path !== null)
}
