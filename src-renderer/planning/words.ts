import { translated } from '../app/language.ts';

export const words = translated(
  {
    planning: 'Planning',
    searching: 'Looking for a first plan…',
    planned: (planned: number, jobs: number) => `${planned} of ${jobs} trains have a plan.`,
    atLeast: 'Rails needed at least',
    best: 'Rails in the best plan so far',
    closingIn: 'When the two meet, the fewest rails are proven.',
    met: 'The fewest rails are proven. Looking for fewer cuts…',
    stop: 'Stop and keep the best',
    unplanned: 'No plan',
  },
  {
    planning: 'Planung läuft',
    searching: 'Suche einen ersten Plan …',
    planned: (planned, jobs) => `${planned} von ${jobs} Zügen haben einen Plan.`,
    atLeast: 'Mindestens nötige Gleise',
    best: 'Gleise im bisher besten Plan',
    closingIn: 'Treffen sich beide, ist die kleinste Gleiszahl bewiesen.',
    met: 'Die kleinste Gleiszahl ist bewiesen. Suche nach weniger Abläufen …',
    stop: 'Anhalten und den besten behalten',
    unplanned: 'Kein Plan',
  },
);
