/** The headers of a yard's tables, in English, German and French. */
import { compounds, Vocabulary } from '../../../shared/cells/vocabulary.ts';

/** The columns of Shuntplan's own export, in their order. A row holds a rail, a block or a setting. */
export const OWN_YARD_HEADERS = {
  name: 'rail',
  lengthM: 'length_m',
  closed: 'closed',
  occupiedM: 'occupied_m',
  station: 'station',
  block: 'block',
  setting: 'setting',
  value: 'value',
};
export type YardField = keyof typeof OWN_YARD_HEADERS | 'open';

export const YARD_HEADERS = new Vocabulary<YardField>(
  {
    name: `${compounds('rail track gleis', 'name bezeichnung')} rail track gleis richtungsgleis voie nomdelavoie name nom
      bezeichnung ${compounds('rail track gleis', 'number nummer no nr id')} ${compounds('numero no n', 'voie devoie')}
      rails tracks gleise number nummer numero no nr id`,
    lengthM: `usefullength usablelength clearlength nutzlange nutzlaenge nutzbarelange longueurutile length len lange laenge
      longueur tracklength raillength gleislange gleislaenge nutzbaregleislange gleisnutzlange
      effectivelength maxlength maximumlength maxlange longueurdelavoie longueurdevoie`,
    closed:
      'closed isclosed blocked outofservice gesperrt geschlossen ferme fermee status? state? zustand? etat?',
    open: 'open? available? usable? inservice? verfugbar? befahrbar? inbetrieb? ouverte? disponible?',
    occupiedM: 'occupied occupiedlength belegt belegung besetzt occupe occupee',
    station: 'station bahnhof gare destination ziel zielbahnhof',
    block: 'block bloc richtung lot',
    setting: 'setting',
    value: 'value',
  },
  ['name', 'closed', 'station', 'block'],
);
