/** The manual's examples are run, and its links followed. */
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { ENV, ROOT } from './support/main-process.ts'
import { folderForTest } from './support/station.ts'

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`)
]
const textOf = (page: string) => readFileSync(join(ROOT, page), 'utf8')

function blocksOf(page: string, language: string) {
  return [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, block]) => block!
  )
}

const pagesWith = (language: string) => PAGES.filter((page) => blocksOf(page, language).length > 0)

test.each(pagesWith('console'))('the commands in %s print what it shows', (page) => {
  const cwd = folderForTest()
  const confere = `confere() { "${process.execPath}" "${join(ROOT, 'bin/confere.js')}" "$@"; }`
  for (const step of blocksOf(page, 'console').join('').split(/^\$ /m).slice(1)) {
    const [, command, shown] = /^(.*)\n([^]*)$/.exec(step)!
    // A file that the page shows is the input of the commands after it.
    if (command!.startsWith('cat ')) writeFileSync(join(cwd, command!.slice(4)), shown!)
    const { stdout } = spawnSync('sh', ['-c', `${confere}; ${command}`], {
      cwd,
      env: ENV,
      encoding: 'utf8'
    })
    expect(stdout, command).toBe(shown)
  }
})

test.each(pagesWith('js'))('the code in %s logs what its comments say', (page) => {
  for (const code of blocksOf(page, 'js')) {
    const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
      input: code,
      cwd: ROOT,
      env: { ...ENV, FORCE_COLOR: '0' },
      encoding: 'utf8'
    })
    expect(stdout.trim().split('\n'), stderr).toEqual(code.match(/(?<=\) \/\/ ).*/g))
  }
})

test('every link and picture leads to a file', () => {
  const targets = PAGES.flatMap((page) =>
    (textOf(page).match(/(?<=\]\()(?!http)[^)#]+/g) ?? []).map((link) => join(dirname(page), link))
  )
  expect(targets).toEqual(expect.arrayContaining(PAGES.slice(1)))
  expect(targets.filter((target) => !existsSync(join(ROOT, target)))).toEqual([])
})
