<!-- @component A destination's colour and code, as its cars bear them. -->
<script lang="ts">
  import { swatchOf } from './swatches.svelte.ts';

  const { destination }: { destination?: string } = $props();
  const swatch = $derived(swatchOf(destination));
</script>

<span style:background={swatch.fill} style:color={swatch.ink} title={destination} aria-hidden="true">
  {swatch.code}
</span>

<style>
  span {
    display: inline-block;
    flex: none;
    min-width: 26px;
    padding: 0 2px;
    border-radius: 3px;
    box-shadow: inset 0 0 0 1px rgb(0 0 0 / 0.25);
    font-size: 11px;
    font-weight: 620;
    line-height: 18px;
    text-align: center;
  }
</style>
