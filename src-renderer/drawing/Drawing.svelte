<!-- @component A single train's plan: the train at the hump, the rails that it uses, and the finished train. -->
<script lang="ts">
  import type { Plan } from '../../shared/model/plan.ts';
  import type { Task } from '../../shared/model/task.ts';
  import type { Yard } from '../../shared/model/yard.ts';
  import type { Mode } from './frame.ts';
  import { extentOf, type Scene } from './scene.ts';
  import { words } from './words.ts';
  import YardDrawing from './YardDrawing.svelte';

  interface Props {
    plan: Plan;
    yard: Yard;
    scene: Scene;
    mode: Exclude<Mode, 'yard'>;
    task?: Task;
    /** The wagon number to scroll to. */
    found?: string;
  }

  const { plan, yard, scene, mode, task, found }: Props = $props();

  const isFlat = $derived(yard.kind === 'flat');
  const rails = $derived({ title: words.rails, hint: isFlat ? words.flatRailsHint : words.railsHint });
  const above = $derived({
    title: `${isFlat ? words.engine : words.hump} (${scene.above.present.length})`,
    hint: words.humpHint,
  });
  const below = $derived({
    title: `${words.outbound} (${scene.below.present.length})`,
    hint: words.outboundHint,
  });
</script>

<YardDrawing
  extent={extentOf(plan, yard)}
  headings={mode === 'compact' ? { rails } : { above, rails, below }}
  found={{ car: plan.cars.findIndex(({ id }) => id === found) + 1 }}
  move={task}
  follow={mode === 'steps'}
  {scene}
  {mode}
/>
