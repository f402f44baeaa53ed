<!-- @component A destination's colour and code, as its cars bear them. -->
<script lang="ts">
  import type { Swatch } from './swatches.ts';

  const { swatch }: { swatch: Swatch } = $props();
</script>

<span style:background={swatch.fill} style:color={swatch.ink} aria-hidden="true">{swatch.code}</span>

<style>
  span {
    display: inline-block;
    flex: none;
    width: 26px;
    border-radius: 3px;
    box-shadow: inset 0 0 0 1px rgb(0 0 0 / 0.25);
    font-size: 11px;
    font-weight: 620;
    line-height: 18px;
    text-align: center;
  }
</style>
