/** What the readers ask where a file can be read in several ways. */
import { shown, text } from '../../shared/cells/messages.ts';
import type { Question } from '../../shared/model/reading.ts';
import type { Text } from '../../shared/model/text.ts';
import { listed } from './messages/places.ts';

const question = (key: string, asked: Text, choices: Record<string, Text>): Question => ({
  key,
  text: asked,
  choices: Object.entries(choices).map(([value, text]) => ({ value, text })),
});

const verbatim = (labels: [string, string][]): Record<string, Text> =>
  Object.fromEntries(labels.map(([value, label]) => [value, text(label, label)]));

const UNITS = {
  length: {
    m: text('metres', 'Meter'),
    ft: text('feet', 'Fuß'),
    dm: text('decimetres', 'Dezimeter'),
    cm: text('centimetres', 'Zentimeter'),
    mm: text('millimetres', 'Millimeter'),
  },
  mass: {
    t: text('tonnes', 'Tonnen'),
    kg: text('kilograms', 'Kilogramm'),
    'short-ton': text('short tons of 2,000 lb', 'US-Tonnen zu 2000 lb'),
    lb: text('pounds', 'Pfund (lb)'),
  },
};

export const questions = {
  /** `samples` has each code page with a word of the file as it reads in it. */
  encoding: (samples: [string, string][]) =>
    question(
      'encoding',
      text(
        'The file does not name its code page. Which is it?',
        'Die Datei nennt ihren Zeichensatz nicht. Welcher ist es?',
      ),
      verbatim(samples.map(([page, word]) => [page, `${page} (${shown(word)})`])),
    ),
  header: (row: string) =>
    question('header', text(`Is "${shown(row)}" a row of headers?`, `Ist „${shown(row)}“ eine Kopfzeile?`), {
      yes: text('yes', 'ja'),
      no: text('no', 'nein'),
    }),
  unit: (dimension: keyof typeof UNITS, header: string) =>
    question(
      `${dimension}-unit`,
      text(
        `In which unit is the column "${shown(header)}"?`,
        `In welcher Einheit steht die Spalte „${shown(header)}“?`,
      ),
      {
        ...UNITS[dimension],
        unknown: text('unknown, so it is left out', 'unbekannt, sie wird nicht gelesen'),
      },
    ),
  decimal: (value: string) =>
    question(
      'decimal',
      text(
        `"${shown(value)}" can be read in two ways. Which is the decimal mark?`,
        `„${shown(value)}“ lässt sich auf zwei Arten lesen. Was ist das Dezimalzeichen?`,
      ),
      { point: text('the point', 'der Punkt'), comma: text('the comma', 'das Komma') },
    ),
  dateOrder: (value: string) =>
    question(
      'date-order',
      text(
        `The date "${shown(value)}" is ambiguous. Does the day or the month come first?`,
        `Das Datum „${shown(value)}“ ist mehrdeutig. Steht der Tag oder der Monat vorn?`,
      ),
      { 'day-first': text('the day', 'der Tag'), 'month-first': text('the month', 'der Monat') },
    ),
  unnamedTrain: question(
    'unnamed-train',
    text(
      'Some rows name no train. Where do their wagons belong?',
      'Einige Zeilen nennen keinen Zug. Wohin gehören ihre Wagen?',
    ),
    {
      above: text('to the train named above them', 'zum darüber genannten Zug'),
      apart: text('to a train of their own', 'zu einem eigenen Zug'),
    },
  ),
  locomotive: question(
    'locomotive',
    text(
      'The list begins with a locomotive. Is it sorted too?',
      'Die Liste beginnt mit einer Lok. Wird sie mitsortiert?',
    ),
    {
      'leave-out': text('no, it pulls the train', 'nein, sie zieht den Zug'),
      keep: text('yes, it is hauled like a wagon', 'ja, sie läuft wie ein Wagen mit'),
    },
  ),
  /** `routes` has the two ends of each section. */
  section: (routes: string[]) =>
    question(
      'section',
      text(
        'The wagons change between the sections of the journey. Which section arrives here?',
        'Die Wagen ändern sich zwischen den Abschnitten der Fahrt. Welcher Abschnitt kommt hier an?',
      ),
      verbatim(routes.map((route, index) => [`${index + 1}`, `${index + 1} (${shown(route, 120)})`])),
    ),
  /** `said` is the line that raises the doubt. */
  direction: (said?: string) =>
    question(
      'direction',
      said
        ? text(
            `The list says "${shown(said)}". At which end does it begin?`,
            `In der Liste steht „${shown(said)}“. An welchem Ende beginnt sie?`,
          )
        : text(
            'The locomotive comes last. At which end does the list begin?',
            'Die Lok steht zuletzt. An welchem Ende beginnt die Liste?',
          ),
      {
        'front-first': text('at the front', 'an der Zugspitze'),
        'rear-first': text('at the rear, so it is turned round', 'am Zugschluss, sie wird umgedreht'),
      },
    ),
  railDirection: (said?: string) =>
    question(
      'rail-direction',
      text(
        `${said ? `The list says "${shown(said)}". ` : ''}From which end of a rail are its wagons listed?`,
        `${said ? `In der Liste steht „${shown(said)}“. ` : ''}Von welchem Gleisende an sind die Wagen aufgeführt?`,
      ),
      {
        'far-end': text('from the far end', 'vom fernen Ende'),
        'hump-end': text('from the hump or the lead', 'vom Ablaufberg oder Ausziehgleis'),
      },
    ),
  severalRails: (names: string[]) =>
    question(
      'tracks',
      text(
        `The list names several tracks (${listed(names)}). Is each a train of its own?`,
        `Die Liste nennt mehrere Gleise (${listed(names)}). Ist jedes ein eigener Zug?`,
      ),
      {
        apart: text('yes, a train for each track', 'ja, ein Zug je Gleis'),
        together: text('no, it is one train', 'nein, es ist ein Zug'),
      },
    ),
};
