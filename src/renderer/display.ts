/** The page of a second screen. It is told what to show, and has no way to call the station. */
import '@fontsource-variable/inter/wght.css'
import './ui/tokens.css'
import './ui/base.css'
import { mount } from 'svelte'
import { DISPLAY_SOCKET_PATH, type DisplayView } from '../shared/display.ts'
import SecondScreen from './frame/SecondScreen.svelte'
import { Shown } from './frame/shown.svelte.ts'

interface Monitor {
  readonly isPrimary: boolean
  readonly availLeft: number
  readonly availTop: number
  readonly availWidth: number
  readonly availHeight: number
}

const RETRY_MS = 1000
const shown = new Shown()

function follow(): void {
  const socket = new WebSocket(`ws://${location.host}${DISPLAY_SOCKET_PATH}${location.search}`)
  socket.onmessage = ({ data }: MessageEvent<string>) =>
    (shown.view = JSON.parse(data) as DisplayView | null)
  socket.onclose = () => {
    shown.view = null
    setTimeout(follow, RETRY_MS)
  }
}

async function moveToOtherMonitor(): Promise<void> {
  const browser = window as { getScreenDetails?: () => Promise<{ screens: Monitor[] }> }
  const other = (await browser.getScreenDetails?.())?.screens.find(({ isPrimary }) => !isPrimary)
  if (!other) return
  moveTo(other.availLeft, other.availTop)
  resizeTo(other.availWidth, other.availHeight)
}

mount(SecondScreen, { target: document.body, props: { shown } })
// Electron calls this, and places the window itself.
Object.assign(window, { showDisplay: (view: DisplayView | null) => void (shown.view = view) })
if (new URLSearchParams(location.search).has('token')) {
  follow()
  moveToOtherMonitor().catch(() => undefined)
  addEventListener(
    'click',
    () => void document.documentElement.requestFullscreen().catch(() => undefined)
  )
}
