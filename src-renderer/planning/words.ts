import { translated } from '../app/language.ts';

export const words = translated(
  {
    planning: 'Planning',
    searching: 'Looking for a first plan…',
    planned: (planned: number, jobs: number) =>
      `${planned} of ${jobs} trains have a plan. Their rails are added up.`,
    atLeast: 'Rails needed at least',
    best: 'Rails in the best plan so far',
    closingIn: 'When the two meet, no plan with as few pulls needs fewer rails.',
    met: 'No plan with as few pulls needs fewer rails. Looking for fewer pulls and cuts…',
    stop: 'Stop and keep the best',
    kept: 'Planning stopped. The best found so far is kept.',
    unplanned: 'No plan',
    replace: (count: number): string =>
      count === 1 ? 'Replace the released plan?' : `Replace ${count} released plans?`,
    replaceText: (names: string[]) =>
      `The crew may already hold the orders for ${names.join(', ')}. Once there is a new plan they no longer apply, and the new one must be released and printed.`,
    leftOut: (names: string[]) =>
      `${names.join(', ')} will be left without a plan. To plan the trains together again, select them all and choose Sort as one.`,
    planAnew: 'Plan anew',
  },
  {
    planning: 'Planung läuft',
    searching: 'Suche einen ersten Plan …',
    planned: (planned, jobs) =>
      `${planned} von ${jobs} Zügen haben einen Plan. Ihre Gleise sind zusammengezählt.`,
    atLeast: 'Mindestens nötige Gleise',
    best: 'Gleise im bisher besten Plan',
    closingIn: 'Treffen sich beide, braucht kein Plan mit so wenigen Abzügen weniger Gleise.',
    met: 'Kein Plan mit so wenigen Abzügen braucht weniger Gleise. Suche nach weniger Abzügen und Abläufen …',
    stop: 'Anhalten und den besten behalten',
    kept: 'Planung angehalten. Das bisher Beste bleibt erhalten.',
    unplanned: 'Kein Plan',
    replace: (count) =>
      count === 1 ? 'Freigegebenen Plan ersetzen?' : `${count} freigegebene Pläne ersetzen?`,
    replaceText: (names) =>
      `Das Rangierpersonal hat die Aufträge für ${names.join(', ')} vielleicht schon. Mit einem neuen Plan gelten sie nicht mehr, und der neue muss freigegeben und gedruckt werden.`,
    leftOut: (names) =>
      `Für ${names.join(', ')} gibt es dann keinen Plan mehr. Um die Züge wieder gemeinsam zu planen, wählen Sie alle aus und sortieren Sie sie zusammen.`,
    planAnew: 'Neu planen',
  },
);
