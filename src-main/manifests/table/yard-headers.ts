/** The headers of a yard's tables, in the languages of a wagon list's. */
import { compounds, Vocabulary } from '../../../shared/cells/vocabulary.ts';

/** Every export of Shuntplan's begins with these. A row holds a rail, a block or a setting. */
export const FIRST_YARD_HEADERS = {
  name: 'rail',
  lengthM: 'length_m',
  closed: 'closed',
  occupiedM: 'occupied_m',
  station: 'station',
  block: 'block',
  setting: 'setting',
  value: 'value',
};
export const OWN_YARD_HEADERS = {
  ...FIRST_YARD_HEADERS,
  occupiedAt: 'occupied_at',
  purpose: 'purpose',
  destinations: 'destinations',
  customer: 'customer',
  runSeconds: 'run_seconds',
};
export type YardField = keyof typeof OWN_YARD_HEADERS | 'open' | 'freeM' | 'place';

export const YARD_HEADERS = new Vocabulary<YardField>(
  {
    name: `${compounds('rail track gleis', 'name bezeichnung')} rail track gleis richtungsgleis voie nomdelavoie name nom
      bezeichnung ${compounds('rail track gleis', 'number nummer no nr id')} ${compounds('numero no n', 'voie devoie')}
      binario spoor spoornummer tor numertoru nrtoru kolej cislokoleje via spar sparnummer rails tracks gleise number nummer numero no nr id`,
    lengthM: `usefullength usablelength clearlength nutzlange nutzlaenge nutzbarelange longueurutile length len lange laenge
      longueur tracklength raillength gleislange gleislaenge nutzbaregleislange gleisnutzlange
      effectivelength maxlength maximumlength maxlange longueurdelavoie longueurdevoie lunghezza lunghezzautile lengte
      nuttigelengte dlugosc dlugoscuzyteczna dlugoscuzytkowa delka uzitecnadelka longitud longitudutil langd
      hinderfrilangd sparlangd slu capacity carcapacity kapazitat fassungsvermogen capacite`,
    closed:
      'closed isclosed blocked outofservice outofuse lockout lockedout locked sperrung gleissperrung ausserbetrieb gesperrt geschlossen ferme fermee chiuso gesloten zamkniety uzavrena cerrada avstangt status? state? zustand? etat?',
    open: 'open? available? usable? inservice? verfugbar? befahrbar? inbetrieb? ouverte? disponible?',
    occupiedM: `occupied occupiedlength belegt belegung besetzt occupe occupee belegtelange occupato bezet zajety obsazeno
      ocupado upptaget used? usedlength inuse? standing? carsontrack carsstanding standingcars abgestellt?`,
    freeM:
      'freelength availablelength remaininglength freielange restlange longueurlibre free? frei? available? remaining? room?',
    occupiedAt: 'occupiedat',
    purpose: `purpose use usage usedfor function role zweck nutzung verwendung verwendungszweck funktion gleisart gleistyp
      tracktype trackuse affectation utilisation uso gebruik functie przeznaczenie urceni anvandning type typ kind art`,
    customer: 'customer customername kunde anschliesser anschlieer client',
    runSeconds: 'runseconds',
    destinations:
      'destinations keptfor reservedfor assignedto assignment sorts blocks ziele richtungen reserviertfur',
    place: `betriebsstelle dienststelle betriebspunkt bst bf bahnhofsname stationname location yard yardname site terminal
      depot standort ort stazione emplacement stacja stanice estacion driftplats`,
    station: 'station bahnhof gare destination ziel zielbahnhof',
    block: 'block bloc richtung lot',
    setting: 'setting',
    value: 'value',
  },
  ['name', 'closed', 'station', 'block', 'purpose'],
);
