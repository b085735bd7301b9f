import { contextBridge, ipcRenderer } from 'electron'
import { IPC_CALL, IPC_EVENT, type Bridge } from '../shared/contract/bridge.ts'
import type { StationEvent } from '../shared/contract/calls.ts'

const bridge: Bridge = {
  call: (name, input) => ipcRenderer.invoke(IPC_CALL, name, input),
  listen: (listener) => {
    // Electron's own event object stays on this side: it would hand the page `ipcRenderer`.
    ipcRenderer.on(IPC_EVENT, (_event, event: StationEvent) => {
      listener(event)
    })
  }
}

contextBridge.exposeInMainWorld('confere', bridge)
