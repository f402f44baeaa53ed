<script lang="ts">
  import { PAPER_SIZES, settingsSchema } from '../../shared/model/settings.ts';
  import { desk } from '../app/desk.svelte.ts';
  import { language } from '../app/language.ts';
  import { words as app } from '../app/words.ts';
  import Choice from '../grid/Choice.svelte';
  import Entry from '../grid/Entry.svelte';
  import { Invalid } from '../grid/invalid.ts';
  import Screen from '../ui/Screen.svelte';
  import Shortcuts from './Shortcuts.svelte';
  import { words } from './words.ts';

  function setTimeLimit(text: string): Promise<void> {
    const timeLimitS = settingsSchema.shape.timeLimitS.safeParse(Number(text.replace(',', '.'))).data;
    if (!timeLimitS) throw new Invalid(words.timeLimitRange);
    return desk.set({ timeLimitS });
  }
</script>

<Screen title={app.settings}>
  <div class="panels">
    <section class="card padded stack">
      <h2>{words.display}</h2>
      <Choice
        label={words.language}
        value={language()}
        options={[
          ['en', 'English'],
          ['de', 'Deutsch'],
        ]}
        onchange={(language) => desk.set({ language })}
      />
      <Choice
        label={words.theme}
        value={desk.settings.theme}
        options={[
          ['system', words.system],
          ['light', words.light],
          ['dark', words.dark],
        ]}
        onchange={(theme) => desk.set({ theme })}
      />
      <Choice
        label={words.lengthUnit}
        value={desk.settings.lengthUnit}
        options={[
          ['m', words.metres],
          ['ft', words.feet],
        ]}
        onchange={(lengthUnit) => desk.set({ lengthUnit })}
      />
      <Choice
        label={words.massUnit}
        value={desk.settings.massUnit ?? 't'}
        options={[
          ['t', words.tonnes],
          ['short-ton', words.shortTons],
        ]}
        onchange={(massUnit) => desk.set({ massUnit })}
      />
    </section>
    <section class="card padded stack">
      <h2>{words.work}</h2>
      <Choice
        label={words.paper}
        value={desk.settings.paper}
        options={PAPER_SIZES.map((size) => [size, size])}
        onchange={(paper) => desk.set({ paper })}
      />
      <Entry
        label={words.timeLimit}
        hint={words.timeLimitHint}
        style="width: 7rem"
        inputmode="decimal"
        value={desk.settings.timeLimitS.toLocaleString(language())}
        commit={setTimeLimit}
      />
    </section>
  </div>
  <div class="panels"><Shortcuts /></div>
</Screen>

<style>
  .panels {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(24rem, 1fr));
    gap: 12px;
    max-width: 100rem;
  }
</style>
