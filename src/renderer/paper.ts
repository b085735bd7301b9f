/** The page that an office printer is given. It has no way to call the station. */
import '@fontsource-variable/inter/wght.css'
import './ui/tokens.css'
import './ui/base.css'
import { flushSync, mount } from 'svelte'
import type { Printout } from '../shared/printout.ts'
import PrintArea from './frame/PrintArea.svelte'

async function showPaper(printout: Printout): Promise<void> {
  mount(PrintArea, { target: document.body, props: { printout } })
  flushSync()
  // It is drawn only for print, so nothing else would load the font in time.
  await document.fonts.load('1em "Inter Variable"', JSON.stringify(printout))
}

Object.assign(window, { showPaper })
