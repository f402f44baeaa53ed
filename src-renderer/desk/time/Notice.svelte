<!-- @component One line above the work, with the one thing that can be done about it. -->
<script lang="ts">
  import Button from '../../ui/Button.svelte';

  interface Props {
    text: string;
    action: string;
    urgent?: boolean;
    onclick: () => unknown;
  }

  const { text, action, urgent, onclick }: Props = $props();
</script>

<div class={{ urgent }} role="group" aria-label={text}>
  <p>{text}</p>
  <Button small look={urgent ? 'plain' : 'quiet'} label={action} {onclick} />
</div>

<style>
  div {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    padding: 3px 8px 3px 12px;
    border-bottom: 1px solid var(--line);
    font-size: 0.92rem;
  }
  .urgent {
    background: var(--warn-soft);
    font-weight: 600;
  }
</style>
