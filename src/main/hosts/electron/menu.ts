import type { MenuItemConstructorOptions } from 'electron'

/**
 * On macOS the keys for copy and paste work only through a menu. Quit closes the window, which kiosk
 * mode refuses, where the system's own item would leave with no manager.
 */
export function menuFor(
  platform: NodeJS.Platform,
  closeWindow: () => void
): MenuItemConstructorOptions[] | undefined {
  if (platform !== 'darwin') return undefined
  return [
    {
      label: 'Confere',
      submenu: [{ label: 'Quit Confere', accelerator: 'Command+Q', click: closeWindow }]
    },
    { role: 'editMenu' }
  ]
}
