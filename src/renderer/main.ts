import '@fontsource-variable/inter/wght.css'
import { guardAgainstTracks } from './station/track-guard.ts'
import { listenForWedge } from './station/wedge.ts'
import './ui/tokens.css'
import './ui/base.css'
import { mount } from 'svelte'
import App from './App.svelte'
import { loadStation } from './station/station.svelte.ts'

listenForWedge()
guardAgainstTracks()
void loadStation().then(() => mount(App, { target: document.body }))
