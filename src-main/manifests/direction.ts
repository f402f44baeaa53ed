/** From which end a list runs. Read backwards, it makes every cut wrong. */
import { cautionsIn } from '../../shared/cells/cautions.ts';
import { plainWords } from '../../shared/cells/words.ts';
import type { Draft, Entry, Note } from './draft.ts';
import { messages } from './messages.ts';
import { questions } from './questions.ts';
import type { Report } from './report.ts';

const REAR = '(?:rear|tail|back|caboose|eot|last(?: car| wagon)?|end of (?:the )?train)';
const FROM_REAR = new RegExp(
  [
    `\\b${REAR}(?: end)? (?:to (?:the )?(?:front|head|first|engine|loco)|first|forward)`,
    `\\b(?:from|starts? (?:at|with)|starting (?:at|with)|begins? (?:at|with)) (?:the )?${REAR}\\b`,
    `\\b(?:1|first(?: car| wagon| row| line)?) (?:is |at |is at )?(?:the )?${REAR}\\b`,
    'reversed? (?:order|sequence)|in reverse|listed backwards?|(?:engine|loco|locomotive|head end) (?:last|at the (?:end|bottom))',
    '(?:vom|ab|beginnend (?:am|mit dem)) (?:zug)?(?:schluss|ende)|von hinten|umgekehrte|letzter wagen zuerst|zugschluss (?:zuerst|oben)|\\b(?:1|erster wagen|oben) (?:ist |am |ist am )?(?:zug)?(?:schluss|ende)|schluss (?:zur|nach|bis) spitze',
    'de (?:la )?queue (?:en|a|vers)|(?:depuis|partir de) la queue|ordre inverse|dalla coda|ordine inverso|van achter|omgekeerde',
    'od konca|odwrotn|od konce|opacnem poradi|desde (?:la )?cola|de cola a|orden inverso|bakifran|omvand ordning',
  ].join('|'),
);
/** It speaks of the order, in words that do not settle it. */
const OF_ORDER = /\b(?:rear|tail|reverse\w*|backwards?|zugschluss|zugende|hinten|ruckwarts|queue)\b/;
const FROM_FRONT =
  /(?:front|head|engine|loco)(?: end)? (?:to|first)|from (?:the )?(?:front|head|engine|loco)|(?:von der|ab) (?:zug)?spitze|von vorn/;
const FROM = '(?:from|starting at|vom|von der|ab|depuis)(?: the| dem| le| la)?';
const FROM_FAR_END = new RegExp(
  `${FROM} (?:far end|buffer|stop block|bumper|prellbock|gleisende|heurtoir)|far end first`,
);
const FROM_HUMP_END = new RegExp(
  `${FROM} (?:hump|lead|ladder|switch|points|(?:ablauf)?berg|weiche|ausziehgleis|bosse|butte)|(?:hump|lead) end first`,
);
/** It says where the list starts, but not which end of the yard that is. */
const BY_COMPASS =
  /\b(?:east|west|north|south) (?:to (?:east|west|north|south)|end first)|from (?:the )?(?:east|west|north|south)\b|\bvon (?:ost|west|nord|sud)(?:en)?\b/;

const saying = (notes: Note[], pattern: RegExp): Note[] =>
  notes.filter(({ text }) => pattern.test(plainWords(text)));

/** A title speaks of its own list, and any other line of its whole sheet. */
function spokenOf(drafts: Draft[], notes: Note[]): Draft[] {
  const titles = new Set(notes.flatMap(({ title }) => title ?? []));
  const sheets = new Set(notes.filter(({ title }) => !title).map(({ place }) => place.sheet));
  return drafts.filter(
    ({ title, place }) =>
      (title ? titles.has(title) : titles.size > 0) || sheets.has(place.sheet) || sheets.has(undefined),
  );
}

/** Positions that count down have put the list right already. */
const countsDown = ({ entries }: Draft): boolean =>
  (entries[0]?.position ?? 0) > (entries.at(-1)?.position ?? 0);

function reverse({ entries }: Draft): void {
  const positions = entries.flatMap(({ position }) => position ?? []).sort((a, b) => a - b);
  const sum = positions[0] + positions[positions.length - 1];
  for (const entry of entries.reverse())
    if (entry.position !== undefined) entry.position = sum - entry.position;
}

/** The locomotive comes last, or the wagon for the rear comes first. */
function looksBackwards({ entries, isOwn }: Draft): boolean {
  const [first, last] = [entries[0], entries[entries.length - 1]] as (Entry | undefined)[];
  if (isOwn || !first || !last || first.engine || first === last) return false;
  return (
    last.engine !== undefined &&
    (last.car.destination === undefined || first.car.restrictions?.includes('rear') === true)
  );
}

export function settleTrainDirection(drafts: Draft[], notes: Note[], report: Report): void {
  const stated = saying(notes, FROM_REAR);
  const vague = saying(notes, OF_ORDER).filter(
    ({ text, isCell }) => !isCell && !FROM_FRONT.test(plainWords(text)) && cautionsIn(text).length === 0,
  );
  const said = stated.length > 0 ? stated : vague;
  const note = said.at(0);
  const doubted = (note ? spokenOf(drafts, said) : drafts.filter(looksBackwards)).filter(
    (draft) => !countsDown(draft),
  );
  if (doubted.length === 0) return;
  const asking = {
    assume: stated.length > 0 ? 'rear-first' : 'front-first',
    place: note?.place,
    confirm: true,
    bearsOut: (remembered: string) => stated.length === 0 || remembered === 'rear-first',
  };
  if (report.ask(questions.direction(note?.text), asking) === 'rear-first') doubted.forEach(reverse);
  else if (note && stated.length > 0)
    report.warn(messages.answerDiffers(note.text), note.place, { question: 'direction' });
}

/** Rails are listed from the far end, unless the file or the user says otherwise. */
export function settleRailDirection(drafts: Draft[], notes: Note[], report: Report): void {
  if (drafts.every(({ entries, isOwn }) => isOwn || entries.length < 2)) return;
  const [far, hump, compass] = [FROM_FAR_END, FROM_HUMP_END, BY_COMPASS].map((end) => saying(notes, end));
  const note = hump.at(0) ?? (far.length > 0 ? undefined : compass.at(0));
  const saidAgainst = (end?: string): Note[] => (end === 'hump-end' ? (hump.length > 0 ? [] : far) : hump);
  const answer = report.ask(questions.railDirection(note?.text), {
    assume: hump.length > 0 ? 'hump-end' : 'far-end',
    place: note?.place,
    quietly: !note,
    confirm: note !== undefined || far.length === 0,
    bearsOut: (remembered) => saidAgainst(remembered).length === 0,
  });
  const [against] = saidAgainst(answer);
  if (against)
    report.warn(messages.answerDiffers(against.text), against.place, { question: 'rail-direction' });
  if (answer !== 'hump-end') return;
  // Where titles name both ends, each rail goes by its own.
  const kept = new Set(
    hump.length > 0
      ? spokenOf(
          drafts,
          far.filter(({ title }) => title),
        )
      : [],
  );
  drafts.filter((draft) => !kept.has(draft)).forEach(reverse);
}
