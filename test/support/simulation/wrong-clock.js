// Loaded before the product, this puts its clock out by WRONG_CLOCK_MS.
const error = Number(process.env.WRONG_CLOCK_MS)

globalThis.Date = class extends Date {
  constructor(...parts) {
    super(...(parts.length > 0 ? parts : [Date.now()]))
  }

  static now() {
    return super.now() + error
  }
}
