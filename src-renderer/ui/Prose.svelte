<!-- @component Running text in which no wagon number is broken over two lines. -->
<script lang="ts">
  import { aroundCarNumbers } from '../../shared/orders/car-numbers.ts';

  const { text }: { text: string } = $props();
</script>

{#each aroundCarNumbers(text) as part, index (index)}
  {#if part.noWrap}<span>{part.text}</span>{:else}{part.text}{/if}
{/each}

<style>
  span {
    white-space: nowrap;
  }
</style>
