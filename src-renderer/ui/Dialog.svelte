<!-- @component A modal dialog, open for as long as it is mounted. Enter submits it and Escape closes it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    width?: string;
    onclose: () => void;
    onsubmit?: () => void;
    children: Snippet;
    actions: Snippet;
  }

  const { title, width = '520px', onclose, onsubmit = onclose, children, actions }: Props = $props();
  const titleId = $props.id();

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    // A dialog that leaves the page without closing does not hand the focus back by itself.
    return () => opener instanceof HTMLElement && opener.focus();
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit();
  }
</script>

<dialog class="card" style:width aria-labelledby={titleId} {onclose} {@attach show}>
  <form onsubmit={submit}>
    <h2 id={titleId}>{title}</h2>
    <div class="body stack">{@render children()}</div>
    <div class="actions row">{@render actions()}</div>
  </form>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 48px);
    padding: 0;
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog::backdrop {
    background: rgb(10 18 30 / 0.45);
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 64px);
  }
  h2 {
    padding: 16px 20px 0;
    font-size: 1.15rem;
  }
  .body {
    padding: 14px 20px 18px;
    overflow: auto;
  }
  .actions {
    justify-content: flex-end;
    padding: 12px 20px;
    border-top: 1px solid var(--line);
  }
</style>
