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
    yd: text('yards', 'Yards'),
    slu: text('SLU of 21 ft', 'SLU zu 21 Fuß'),
    car: text('wagon lengths', 'Wagenlängen'),
  },
  mass: {
    t: text('tonnes', 'Tonnen'),
    kg: text('kilograms', 'Kilogramm'),
    'short-ton': text('short tons of 2,000 lb', 'US-Tonnen zu 2000 lb'),
    'long-ton': text('long tons of 2,240 lb', 'britische Tonnen zu 2240 lb'),
    lb: text('pounds', 'Pfund (lb)'),
  },
};

const inWhichUnit = (header: string): Text =>
  text(
    `In which unit is the column "${shown(header)}"?`,
    `In welcher Einheit steht die Spalte „${shown(header)}“?`,
  );

const CAUTIONS = {
  caution: text('a restriction', 'einer Einschränkung'),
  danger: text('dangerous goods', 'Gefahrgut'),
  defect: text('a defective wagon', 'einem Schadwagen'),
  damage: text('damage, which may stop the wagon', 'einem Schaden, der den Wagen aussetzen kann'),
  hold: text('a hold', 'einem angehaltenen Wagen'),
  notice: text('something that the crew should read', 'einem Hinweis für das Personal'),
};

/** What an unread column may hold, by the first word of the question's key. */
const CONTENTS = {
  wagon: text('wagon numbers', 'Wagennummern'),
  length: text('lengths', 'Längen'),
  mass: text('gross masses', 'Gesamtmassen'),
  train: text('the numbers of several trains', 'den Nummern mehrerer Züge'),
  count: text(
    'the number of wagons that each row stands for',
    'der Zahl der Wagen, für die eine Zeile steht',
  ),
  label: text('danger labels', 'Gefahrzetteln'),
  un: text('UN numbers', 'UN-Nummern'),
  occupied: text('the length that is occupied', 'der belegten Länge'),
  destinations: text('the destinations that a rail is kept for', 'den festen Zielen der Gleise'),
};
export type Content = keyof typeof CONTENTS;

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
    question(`${dimension}-unit`, inWhichUnit(header), {
      ...UNITS[dimension],
      unknown: text('unknown, so it is left out', 'unbekannt, sie wird nicht gelesen'),
    }),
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
  /** `words` is the first such text. The answer holds for all of its kind. */
  caution: (kind: keyof typeof CAUTIONS, words: string) =>
    question(
      kind,
      text(
        `Words such as "${shown(words)}" read like ${CAUTIONS[kind].en}. Do they count?`,
        `Angaben wie „${shown(words)}“ klingen nach ${CAUTIONS[kind].de}. Gelten sie?`,
      ),
      { apply: text('yes', 'ja'), ignore: text('no', 'nein') },
    ),
  generalCaution: (words: string) =>
    question(
      'all-wagons',
      text(`Does "${shown(words)}" hold for every wagon?`, `Gilt „${shown(words)}“ für jeden Wagen?`),
      { apply: text('yes', 'ja'), ignore: text('no', 'nein') },
    ),
  column: (content: Content, header: string) =>
    question(
      `${content}-column`,
      text(
        `The column "${shown(header)}" looks like ${CONTENTS[content].en}. Is it?`,
        `Die Spalte „${shown(header)}“ sieht nach ${CONTENTS[content].de} aus. Stimmt das?`,
      ),
      {
        read: text('yes, read it so', 'ja, so lesen'),
        leave: text('no, leave it unread', 'nein, nicht lesen'),
      },
    ),
  carLength: question(
    'car-length',
    text(
      'Lengths are counted in wagons. How long is one?',
      'Längen sind in Wagen gezählt. Wie lang ist einer?',
    ),
    verbatim(
      ['10m', '14m', '15m', '20m', '50ft', '55ft', '60ft'].map((length) => [
        length,
        length.replace(/\d+/, '$& '),
      ]),
    ),
  ),
  partMass: (mass: string, part: string) =>
    question(
      'mass',
      text(
        `Does the column "${shown(mass)}" include the mass in "${shown(part)}"?`,
        `Enthält die Spalte „${shown(mass)}“ die Masse aus „${shown(part)}“?`,
      ),
      {
        gross: text('yes, it is the gross mass', 'ja, sie ist die Gesamtmasse'),
        part: text('no, the two are added', 'nein, beide werden addiert'),
      },
    ),
  splitDecimals: (value: string) =>
    question(
      'decimal-comma',
      text(
        `Is "${shown(value)}" one number with a decimal comma, or two cells?`,
        `Ist „${shown(value)}“ eine Zahl mit Dezimalkomma, oder sind es zwei Zellen?`,
      ),
      { 'one-number': text('one number', 'eine Zahl'), 'two-cells': text('two cells', 'zwei Zellen') },
    ),
  midnight: (time: string) =>
    question(
      'midnight',
      text(
        `The arrivals pass midnight, but the date stays the same. On which day is ${shown(time)}?`,
        `Die Ankünfte gehen über Mitternacht, das Datum bleibt aber gleich. An welchem Tag liegt ${shown(time)}?`,
      ),
      {
        'next-day': text('on the next day', 'am Folgetag'),
        'same-day': text('on that date', 'an diesem Datum'),
      },
    ),
  sideBySide: question(
    'side-by-side',
    text(
      'The list is set in columns side by side. How does it run?',
      'Die Liste steht in Spalten nebeneinander. Wie läuft sie?',
    ),
    {
      down: text('down one column, then the next', 'erst eine Spalte hinab, dann die nächste'),
      across: text('across each row', 'Zeile für Zeile'),
    },
  ),
  struck: question(
    'struck',
    text('Some text is struck out. Does it still count?', 'Text ist durchgestrichen. Gilt er noch?'),
    { 'leave-out': text('no, leave it out', 'nein, weglassen'), keep: text('yes, read it', 'ja, lesen') },
  ),
  hidden: question(
    'hidden',
    text(
      'Some rows are hidden or filtered out. Do they count?',
      'Zeilen sind ausgeblendet oder weggefiltert. Gelten sie?',
    ),
    { keep: text('yes, read them', 'ja, lesen'), 'leave-out': text('no, leave them out', 'nein, weglassen') },
  ),
  railUnit: (header: string) =>
    question('rail-unit', inWhichUnit(header), {
      m: UNITS.length.m,
      ft: UNITS.length.ft,
      yd: UNITS.length.yd,
      slu: UNITS.length.slu,
      car: UNITS.length.car,
    }),
  railRange: (name: string) =>
    question(
      'rail-range',
      text(
        `Is "${shown(name)}" one rail or several?`,
        `Ist „${shown(name)}“ ein Gleis, oder sind es mehrere?`,
      ),
      {
        several: text('several that are alike', 'mehrere gleiche'),
        one: text('one', 'eines'),
      },
    ),
  place: (header: string | undefined, names: string[]) =>
    question(
      'place',
      text(
        `${header === undefined ? 'The titles name' : `The column "${shown(header)}" names`} several places. Which is this yard?`,
        `${header === undefined ? 'Die Überschriften nennen' : `Die Spalte „${shown(header)}“ nennt`} mehrere Betriebsstellen. Welche ist dieser Bahnhof?`,
      ),
      {
        ...verbatim(names.map((name) => [name, shown(name)])),
        all: text('all of them together', 'alle zusammen'),
      },
    ),
  closed: (words: string) =>
    question(
      'closed',
      text(
        `Is a rail closed whose row says "${shown(words)}" or the like?`,
        `Ist ein Gleis gesperrt, in dessen Zeile „${shown(words)}“ oder Ähnliches steht?`,
      ),
      { closed: text('yes', 'ja'), open: text('no', 'nein') },
    ),
  railUse: (key: 'other-use' | 'unknown-use', words: string) =>
    question(
      key,
      text(
        `May wagons be sorted onto rails marked "${shown(words)}" or the like?`,
        `Darf in Gleise sortiert werden, die mit „${shown(words)}“ oder ähnlich bezeichnet sind?`,
      ),
      { sort: text('yes', 'ja'), 'keep-off': text('no', 'nein') },
    ),
  day: (time: string) =>
    question(
      'day',
      text(
        `The time ${shown(time)} has no date. When is it?`,
        `Die Zeit ${shown(time)} hat kein Datum. Wann ist das?`,
      ),
      {
        nearest: text(
          'between 6 hours ago and 18 hours from now',
          'zwischen 6 Stunden vor und 18 Stunden nach jetzt',
        ),
        unknown: text('unknown, so it is left out', 'unbekannt, sie wird nicht gelesen'),
      },
    ),
};
