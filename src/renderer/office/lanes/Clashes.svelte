<script lang="ts">
  import { CircleCheck } from '@lucide/svelte'
  import type { Clash } from '../../../shared/lanes/lanes.ts'
  import { query } from '../../station/query.svelte.ts'
  import { change } from '../../station/request.ts'
  import { t, words } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import EmptyState from '../../ui/feedback/EmptyState.svelte'
  import ScrollPanel from '../../ui/layout/ScrollPanel.svelte'

  const clashes = query('lanes.clashes', () => ({}))

  function mend({ kind, subject }: Clash, remedy?: string): Promise<unknown> {
    return change('lanes.mend', { kind, subject, remedy })
  }
</script>

<ScrollPanel label={t('lanes.clashes')}>
  {#if clashes.value?.length === 0}
    <EmptyState icon={CircleCheck} title={t('lanes.noClashes')} hint={t('lanes.noClashesHint')} />
  {:else}
    <ul>
      {#each clashes.value ?? [] as clash (clash.kind + clash.subject)}
        <li class="stack">
          <strong>{t(`clash.${clash.kind}`)}</strong>
          <p>{words(clash.facts)}</p>
          <p class="small soft">{t(`remedy.${clash.kind}`)}</p>
          <div class="row wraps">
            {#each clash.remedies as { id, label } (id)}
              <Button onclick={() => mend(clash, id)}>{words(label)}</Button>
            {/each}
            <Button kind="quiet" onclick={() => mend(clash)}>{t('lanes.dismiss')}</Button>
          </div>
        </li>
      {/each}
    </ul>
  {/if}
</ScrollPanel>

<style>
  li {
    gap: var(--space-2);
    padding: var(--space-4);
    border-bottom: 1px solid var(--line);
    overflow-wrap: anywhere;
  }

  /* An item's name may be longer than the panel is wide. */
  li :global(button) {
    flex-shrink: 1;
    min-width: 0;
  }
</style>
