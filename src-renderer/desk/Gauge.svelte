<!-- @component A train's length or mass against its limit. -->
<script lang="ts">
  interface Props {
    value: number;
    limit?: number;
    /** Some wagons' share of it is not known. */
    atLeast?: boolean;
    show: (value: number) => string;
  }

  const { value, limit, atLeast, show }: Props = $props();
  const shown = $derived(!atLeast ? show(value) : value > 0 ? `≥ ${show(value)}` : '?');
</script>

<span
  class={{ over: limit && value > limit, limited: limit }}
  style:--share="{limit ? (100 * value) / limit : 0}%"
>
  {limit ? `${shown.replace(/ \D+$/, '')} / ${show(limit)}` : shown}
</span>

<style>
  span {
    --bar: var(--accent);
    display: block;
    font-size: 0.9rem;
    white-space: nowrap;
  }
  .limited {
    padding-bottom: 2px;
    background: linear-gradient(to right, var(--bar) var(--share), var(--line) 0) bottom / 100% 2px no-repeat;
  }
  .over {
    --bar: var(--bad);
    color: var(--bad);
    font-weight: 600;
  }
</style>
