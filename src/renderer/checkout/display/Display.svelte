<!-- @component The customer's side of the till. It is read from a metre away, so all is sized by the screen. -->
<script lang="ts">
  import type { CustomerView } from '../../../shared/checkout/display.ts'
  import { reductionsOn, tenderName, termsText } from '../../../shared/checkout/wording.ts'
  import { wordsText } from '../../../shared/deed.ts'
  import { formatMoney, type Money } from '../../../shared/money.ts'
  import type { DisplayProps } from '../../frame/shown.svelte.ts'
  import QrCode from '../../ui/layout/QrCode.svelte'

  const { voice, country, businessName, content }: DisplayProps<CustomerView> = $props()

  const { t } = $derived(voice)
  const { lines, items, total, saved, due, change, qr } = $derived(content)
  const money = (amount: Money): string => formatMoney(amount, country)
  const [label, figure] = $derived(
    change
      ? [t('checkout.change'), change]
      : due < total && change === undefined
        ? [t('checkout.due'), due]
        : [t('checkout.total'), total]
  )
</script>

{#if lines.length === 0}
  <main class="idle">
    <h1>{businessName}</h1>
    <p>{t('checkout.welcome')}</p>
  </main>
{:else}
  <main>
    <ul>
      {#each lines as line (line.id)}
        <li>
          <p class="row">
            <span class="grow name">{line.name}</span><strong class="figure">
              {money(line.total)}
            </strong>
          </p>
          <p class="terms soft">
            {termsText(line, country)}
            {#each reductionsOn(voice, line) as [name, amount], i (i)}<span>
                · {name} −{money(amount)}
              </span>{/each}
          </p>
        </li>
      {/each}
    </ul>
    <div class={['sum', { isPaid: change !== undefined }]}>
      <h1>{change === undefined ? businessName : t('checkout.thanks')}</h1>
      {#if qr}
        {@const name = wordsText(voice, tenderName(qr.kind))}
        <div class="code">
          <QrCode
            code={qr.code}
            label={t('checkout.pixCode', { name, amount: money(qr.amount) })}
          />
          <p>{t('checkout.scanToPay', { name })}{qr.amount < due ? `: ${money(qr.amount)}` : ''}</p>
        </div>
      {/if}
      <div>
        {#if saved > 0}<p class="row">
            <span class="grow">{t('checkout.saved')}</span>{money(saved)}
          </p>{/if}
        <p class="row">
          <strong class="grow">{label}</strong>
          {figure === total
            ? t('checkout.items', { count: items })
            : `${t('checkout.total')} ${money(total)}`}
        </p>
        <output
          class="figure"
          aria-label={label}
          style:--characters={Math.max(money(figure).length, 9)}
        >
          {money(figure)}
        </output>
      </div>
    </div>
  </main>
{/if}

<style>
  main {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / 4fr 3fr;
    min-height: 0;
    background: var(--surface);
    font-size: min(2.5vw, 3.6vh);
  }

  h1 {
    font-size: 1.1em;
  }

  .idle,
  .sum {
    background: var(--deep);
    color: var(--on-deep);
  }

  .idle {
    display: flex;
    flex-direction: column;
    justify-content: center;
    padding: 1em;
    font-size: 4vw;
    text-align: center;
  }

  .idle h1 {
    font-size: 1.8em;
  }

  /* It fills from the top, and then the oldest lines leave by it. */
  ul {
    display: flex;
    flex-direction: column;
    justify-content: end;
    overflow: hidden;
  }

  li {
    flex: none;
    padding: 0.45em 1em;
    border-bottom: 1px solid var(--line);
  }

  li:last-child {
    margin-bottom: auto;
    background: var(--accent-soft);
  }

  .name {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .terms {
    font-size: 0.75em;
  }

  .terms span {
    color: var(--good);
    font-weight: 560;
  }

  .sum {
    display: flex;
    flex-direction: column;
    justify-content: space-between;
    padding: 1em;
    container-type: inline-size;
  }

  .isPaid {
    background: var(--good);
    color: var(--on-accent);
  }

  .code {
    display: grid;
    text-align: center;
  }

  .code :global(svg) {
    width: min(90cqi, 46vh) !important;
  }

  output {
    display: block;
    font-size: calc(165cqi / var(--characters));
    font-weight: 700;
    letter-spacing: -0.03em;
    line-height: 1.15;
    text-align: end;
  }
</style>
