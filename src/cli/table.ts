/** Columns of text: the first flush left, and the figures after it flush right. */
export function tableText(rows: readonly (readonly string[])[]): string {
  const widthOf = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0))
  const align = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widthOf(0)) : cell.padStart(Math.max(widthOf(column), 2))
  return rows.map((row) => `  ${row.map(align).join('  ')}`).join('\n')
}
