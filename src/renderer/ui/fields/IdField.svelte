<!-- @component A box for a checked number: quiet while it is unfinished, and then plain about it. -->
<script lang="ts">
  import type { SchemeOf } from '../../../shared/id-kinds.ts'
  import Field from './Field.svelte'
  import type { FieldProps, Remark } from './field.ts'
  import { remarkOf } from './verdict-remark.ts'

  interface Props extends FieldProps {
    schemeOf: SchemeOf
    /** Set where a text that fails as one kind may still grow into a longer kind. */
    mayGrow?: (text: string) => boolean
  }

  let { value = $bindable(), schemeOf, mayGrow, ...field }: Props = $props()

  function judge(text: string, isDoneTyping: boolean): Remark | undefined {
    const scheme = schemeOf(text)
    const verdict = isDoneTyping ? scheme.check(text) : scheme.checkTyping(text)
    const isTooSoon =
      !isDoneTyping &&
      verdict.status === 'invalid' &&
      verdict.reason !== 'character' &&
      mayGrow?.(text)
    return isTooSoon ? undefined : remarkOf(verdict)
  }
</script>

<Field large {...field} bind:value format={(text) => schemeOf(text).format(text)} {judge} />
