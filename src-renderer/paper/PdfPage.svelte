<!-- @component One page at its true size. It holds pixels only while it is in or near view. -->
<script lang="ts">
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import type { Pdf } from './pdf.ts';
  import { words } from './words.ts';

  const { pdf, number }: { pdf: Pdf; number: number } = $props();

  const PIXELS_A_POINT = 96 / 72;
  /** These can be searched and read aloud at once; later pages, once they have been in view. */
  const PAGES_WITH_TEXT = 30;

  let near = $state(false);
  let seen = $state(false);
  const hasText = $derived(seen || number <= PAGES_WITH_TEXT);

  function watch(page: HTMLElement): () => void {
    const observer = new IntersectionObserver(
      (entries) => {
        near = entries[entries.length - 1].isIntersecting;
        seen ||= near;
      },
      { root: page.parentElement, rootMargin: '100% 0px' },
    );
    observer.observe(page);
    return () => observer.disconnect();
  }

  function paint(holder: HTMLElement): () => void {
    const scale = PIXELS_A_POINT * (devicePixelRatio.current ?? 1);
    const drawn = pdf.draw(number, scale, 'display');
    void drawn.then((canvas) => holder.replaceChildren(canvas));
    // Gives the pixels back at once.
    return () => void drawn.then((canvas) => (canvas.width = 0));
  }
</script>

<div
  class="page"
  role="group"
  aria-label={words.page(number, pdf.pages)}
  style:width="{pdf.width}pt"
  style:height="{pdf.height}pt"
  style:--total-scale-factor={PIXELS_A_POINT}
  {@attach watch}
>
  {#if near}<div class="picture" aria-hidden="true" {@attach paint}></div>{/if}
  {#if hasText}
    <div class="text" {@attach (layer) => void pdf.layText(number, PIXELS_A_POINT, layer)}></div>
  {/if}
</div>

<style>
  .page {
    position: relative;
    flex: none;
    background: white;
    box-shadow: 0 1px 5px rgb(10 18 30 / 0.3);
    forced-color-adjust: none;
    content-visibility: auto;
  }
  .picture,
  .picture :global(canvas),
  .text {
    position: absolute;
    width: 100%;
    height: 100%;
  }

  /* pdf.js sizes and places each piece of text through these variables. */
  .text {
    --scale-round-x: 1px;
    --scale-round-y: 1px;
    --min-font-size: 1;
    overflow: clip;
    color: transparent;
    line-height: 1;
  }
  .text :global(:is(span, br)) {
    position: absolute;
    font-size: calc(var(--total-scale-factor) * var(--min-font-size) * var(--font-height, 0px));
    white-space: pre;
    transform: scaleX(var(--scale-x, 1)) scale(calc(1 / var(--min-font-size)));
    transform-origin: 0 0;
    cursor: text;
  }
  .text :global(::selection) {
    background: rgb(28 90 158 / 0.3);
  }
</style>
