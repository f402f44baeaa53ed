/** The words of the sheets that go to the next shift and to the fire brigade. */
import { counted, type Language } from '../../../shared/model/text.ts';

const en = {
  inDeparture: (name: string, rail?: string) =>
    `Departure ${name}${rail ? `, rail ${rail}` : ''}, from the front`,
  inArrival: (name: string, time?: string, rail?: string) =>
    `Arrival ${name}${rail ? `, rail ${rail}` : ''}${time ? `, due ${time}` : ''}, in the order of humping`,
  placeAmong: (place: number, count: number) => `${place} of ${count}`,
  unNumbers: 'UN numbers',
  labels: 'Danger labels',
  defective: 'Defective',
  dangerousCars: (here: number, arriving: number) =>
    `${counted(here, 'wagon', 'wagons')} with dangerous goods in the yard, and ${arriving} in arrivals, which may be here already`,
  onlyWhatIsStated: 'This is what the wagon lists state. Go by the placards on the wagons.',
  railsInDoubt: (rails: string) => `Not all wagons are known on these rails: ${rails}`,

  onDuty: (name: string) => `On duty: ${name}`,
  relievedBy: (name: string) => `Relieved by: ${name}`,
  shift: (from: string, until: string) => `Covers ${from} to ${until}`,
  forNextShift: 'For the next shift',
  reports: 'Reports of this shift',
  noReports: 'Nothing was reported.',
  takenBack: (report: string) => `${report} (taken back)`,
};

const de: typeof en = {
  inDeparture: (name, rail) => `Ausgangszug ${name}${rail ? `, Gleis ${rail}` : ''}, von der Spitze`,
  inArrival: (name, time, rail) =>
    `Eingangszug ${name}${rail ? `, Gleis ${rail}` : ''}${time ? `, Ankunft ${time}` : ''}, in Ablauffolge`,
  placeAmong: (place, count) => `${place} von ${count}`,
  unNumbers: 'UN-Nummern',
  labels: 'Gefahrzettel',
  defective: 'Schadwagen',
  dangerousCars: (here, arriving) =>
    `${here} Wagen mit Gefahrgut im Bahnhof und ${arriving} in Eingangszügen, die schon da sein können`,
  onlyWhatIsStated: 'Das sind die Angaben der Wagenlisten. Maßgeblich ist die Kennzeichnung am Wagen.',
  railsInDoubt: (rails) => `Auf diesen Gleisen sind nicht alle Wagen bekannt: ${rails}`,

  onDuty: (name) => `Im Dienst: ${name}`,
  relievedBy: (name) => `Ablösung: ${name}`,
  shift: (from, until) => `Zeitraum ${from} bis ${until}`,
  forNextShift: 'Für die nächste Schicht',
  reports: 'Meldungen dieser Schicht',
  noReports: 'Es wurde nichts gemeldet.',
  takenBack: (report) => `${report} (zurückgenommen)`,
};

export const DUTY_WORDS: Record<Language, typeof en> = { en, de };
