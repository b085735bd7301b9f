/** The built page, as both hosts serve it. */
import { readdirSync, readFileSync } from 'node:fs'
import { extname, join, relative, sep } from 'node:path'

export interface PageFile {
  readonly body: Buffer<ArrayBuffer>
  readonly headers: Record<string, string>
}

/** Main's bundle and the page are built side by side. */
export const PAGE_FOLDER: string = join(import.meta.dirname, '../renderer')

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2'
}

function headersFor(file: string, connect: string): Record<string, string> {
  return {
    'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream',
    'Content-Security-Policy':
      `default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' data:; ` +
      `connect-src ${connect}; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`,
    'X-Content-Type-Options': 'nosniff',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Referrer-Policy': 'no-referrer',
    'Cache-Control': 'no-store'
  }
}

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesUnder(join(folder, entry.name)) : [join(folder, entry.name)]
  )
}

/**
 * The page's files by their path in a URL. A request is only ever looked up in this map, so no
 * path can lead out of the bundle. `connect` is what the page may connect to.
 */
export function loadPage(folder: string, connect: string): ReadonlyMap<string, PageFile> {
  return new Map(
    filesUnder(folder).map((file) => {
      const path = `/${relative(folder, file).replaceAll(sep, '/')}`
      const page = { body: readFileSync(file), headers: headersFor(file, connect) }
      return [path === '/index.html' ? '/' : path, page]
    })
  )
}
