/**
 * A merged record only names its heir, and its IDs and visits are found on reading. So what another lane
 * adds to it meanwhile is not left behind. Two lanes can make a circle, and these queries end even then.
 */

/** SQL for a record's id and those of all that have been merged into it. */
export function familyOf(id: string): string {
  return `(WITH RECURSIVE family (member) AS (
    SELECT ${id} UNION SELECT merged.id FROM patients AS merged JOIN family ON merged.merged_into = member
  ) SELECT member FROM family)`
}

/** SQL for the id of the record that stands for this one now. */
export function heirOf(id: string): string {
  return `coalesce((WITH RECURSIVE line (member, heir) AS (
    SELECT NULL, ${id} UNION SELECT step.id, step.merged_into FROM patients AS step JOIN line ON step.id = heir
  ) SELECT member FROM line WHERE heir IS NULL), ${id})`
}
