import '@fontsource-variable/inter/wght.css'
import './ui/tokens.css'
import './ui/base.css'
import { mount } from 'svelte'
import App from './App.svelte'
import { loadStation } from './station/station.svelte.ts'

void loadStation().then(() => mount(App, { target: document.body }))
