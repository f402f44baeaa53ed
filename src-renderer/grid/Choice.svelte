<!-- @component One of a few values, all in view. -->
<script lang="ts" generics="Value">
  interface Props {
    label: string;
    value: Value;
    options: [value: NoInfer<Value>, label: string][];
    onchange: (value: Value) => unknown;
  }

  const { label, value, options, onchange }: Props = $props();
  const name = $props.id();
</script>

<fieldset>
  <legend>{label}</legend>
  <div class="row">
    {#each options as [option, text] (option)}
      <label>
        <input type="radio" {name} checked={option === value} onchange={() => onchange(option)} />
        {text}
      </label>
    {/each}
  </div>
</fieldset>

<style>
  legend {
    padding: 0 0 3px;
    color: var(--ink-soft);
    font-size: 0.86rem;
    font-weight: 550;
  }
  .row {
    gap: 0 20px;
  }
  label {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 26px;
  }
</style>
