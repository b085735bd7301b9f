const REMIND_MS = 15_000

/** Says what is being waited for, and again every so often until it is done. */
export function saying(what, work) {
  const began = Date.now()
  console.error(`${what}…`)
  const reminder = setInterval(() => {
    console.error(`${what}: ${Math.round((Date.now() - began) / 1000)} s so far…`)
  }, REMIND_MS)
  return work.finally(() => clearInterval(reminder))
}
