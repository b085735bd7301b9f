/** As near as Latin-1 comes to a text, on one line. It is all that a receipt printer or a fiscal note can hold. */
export function latin1(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\s\p{Cc}]/gu, ' ')
    .replace(/→/g, '>')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[^ -~\u00a1-\u00ff]/gu, (other) => other.normalize('NFKD').replace(/\p{M}/gu, ''))
    .replace(/[^ -~\u00a1-\u00ff]/gu, '?')
}
