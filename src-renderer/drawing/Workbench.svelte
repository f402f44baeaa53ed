<!-- @component A drawing that fills the window, with a column beside it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Plan } from '../../shared/model/plan.ts';
  import PointedCar from './PointedCar.svelte';

  const { plan, children, side }: { plan: Plan; children: Snippet; side: Snippet } = $props();
</script>

<div class="workbench">
  <div class="card main">
    {@render children()}
    <PointedCar {plan} />
  </div>
  {@render side()}
</div>

<style>
  .workbench {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(350px, 26vw, 400px);
    gap: 12px;
    min-height: 320px;
  }
  .main {
    display: flex;
    flex-direction: column;
  }
</style>
