/** The headers of a timetable, in English, German and French. */
import { compounds, Vocabulary } from '../../../shared/cells/vocabulary.ts';

const NUMBER = 'number no nr num id # nummer name symbol';
const MOST = 'max maximum maximal maximale hochste zulassige permitted allowed';
const LENGTH = 'length trainlength lange laenge zuglange zuglaenge wagenzuglange longueur';
const MASS =
  'weight mass gross tonnage tons tonnes load trainweight gewicht masse last zuggewicht zugmasse poids charge';
const AXLES = 'axles achsen achszahl achsenzahl essieux';
const ENGINE = 'engine loco locomotive lok';
const BLOCK = 'block bloc richtung lot gruppe group destination ziel';

/** A column for each day, from Monday, with a mark where the train runs. */
export const WEEKDAY_FIELDS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;

const WORDS = {
  name: `${compounds('train zug departure', NUMBER)} train zug ${compounds('numero no n num nr', 'train detrain dutrain')}
    outboundtrain ausgangszug symbol sillon name nom number nummer numero no nr id departure? depart?`,
  time: `${compounds('scheduled planned sched', 'departure dep departuretime')} departuretime departuredatetime departure
    departs dep deptime etd leaves abfahrt abfahrtszeit abfahrtzeit planabfahrt sollabfahrt abf ab heurededepart
    heuredepart hdep depart time zeit uhrzeit heure`,
  date: 'departuredate abfahrtsdatum abfahrtstag datededepart jourdedepart jourdepart jdep date datum day? tag? verkehrstag? jour?',
  days: `runningdays operatingdays daysofoperation daysofweek days runs runson weekdays weekday frequency verkehrstage vt
    vts verkehrt wochentage wochentag tage joursdecirculation regime circulation jours day? tag? verkehrstag? jour?`,
  dayOfRun: 'dayofrun runday tripday dayoffset offset? reisetag lauftag day? tag? jour?',
  validity: 'validity valid validdates period gultig gultigkeit verkehrszeitraum zeitraum validite periode',
  validFrom: `${compounds('valid effective runs date dates', 'from')} startdate firstday firstdate effective effectivedate
    gultigab gultigvon erstertag valabledu datededebut from? start? von? ab? du? debut?`,
  validUntil: `${compounds('valid effective runs date dates', 'to until till thru through')} enddate lastday lastdate expires
    expiry expirydate expirationdate gultigbis letztertag valableau datedefin until? to? end? bis? au? fin?`,
  alsoOn: 'alsoon also extradays extradates auch auchan aucham zusatztage aussi',
  notOn: 'noton except exceptions excludeddates doesnotrun nichtam verkehrtnicht ausfalltage ausnahmen sauf',
  onHolidays: 'onholidays runsonholidays holidays? holiday? feiertag? feiertage? feiertags? feries?',
  cancelled:
    'cancelled canceled iscancelled suspended entfallt ausfall storniert annule supprime status? state? etat?',
  active: 'active? aktiv? enabled? running? runs? verkehrt?',
  cutOff: `cutoff cutofftime cutoffminutes cutoffmin cutoffat closing closingtime closeout wagenschluss annahmeschluss
    ladeschluss schlusszeit heurelimite hlr`,
  place: `origin fromyard yard location station betriebsstelle bahnhof abgangsbahnhof startbahnhof garededepart from? von?`,
  destinations: `blocks blocs richtungen richtungsgruppen gruppen wagengruppen lots destinations ziele zielbahnhofe
    ${compounds(BLOCK, '1')} ${BLOCK} richtungsgruppe zielbahnhof dest to nach vers`,
  position: 'position? pos? sequence? seq? order? reihenfolge? reihung? ordre? rang?',
  anyOrder:
    'anyorder freeorder beliebigereihenfolge beliebigereihung ordrelibre order? reihenfolge? reihung? ordre?',
  maxLengthM: `${compounds(MOST, LENGTH)} ${compounds(LENGTH, 'max maximale limit')} hochstlange grenzlange maxm ${LENGTH}`,
  maxT: `${compounds(MOST, MASS)} ${compounds(MASS, 'max maximale maximal limit')} hochstlast grenzlast maxt ${MASS}`,
  maxAxles: `${compounds(MOST, AXLES)} ${compounds(AXLES, 'max maximal limit')} hochstachszahl axlecount ${AXLES}`,
  engineM: `${compounds(ENGINE, 'length lange laenge m')} longueurlocomotive`,
  engineT: `${compounds(ENGINE, 'weight mass gewicht masse t')} masselocomotive`,
  engineAxles: `${compounds(ENGINE, 'axles achsen')} achsenlok`,
  engineBrakedT: `${compounds(ENGINE, 'braked brakedt brakedweight bremsgewicht')} bremsgewichtlok`,
  minBrakePercent:
    'minbrakepercent brakesneeded minbrakepercentage brakepercent brakepercentage mbr mindestbremshundertstel bremshundertstel',
  brake: 'brakeposition brakesetting bremsstellung regimedefreinage brake?',
  destinationCode: 'destinationcode zielcode',
  recipientCode: 'recipientcode empfangercode',
  rail: 'rail track gleis voie departuretrack ausfahrgleis abfahrtsgleis voiededepart',
  mon: 'monday mon mo montag lundi lun lu',
  tue: 'tuesday tue tu dienstag di mardi mar ma',
  wed: 'wednesday wed we mittwoch mi mercredi mer me',
  thu: 'thursday thu th donnerstag do jeudi jeu je',
  fri: 'friday fri fr freitag vendredi ven ve',
  sat: 'saturday sat sa samstag sonnabend samedi sam',
  sun: 'sunday sun su sonntag so dimanche dim di',
};
export type TimetableField = keyof typeof WORDS;

/** A train's further rows may leave these out. */
export const WHEN_FIELDS: TimetableField[] = [
  'time',
  'date',
  'days',
  'dayOfRun',
  'validity',
  'validFrom',
  'validUntil',
  'alsoOn',
  'notOn',
  'cancelled',
  'active',
];

export type Headers = Vocabulary<TimetableField>;

const QUALIFIABLE: TimetableField[] = ['name', 'time', 'date', 'days', 'destinations'];

export const DEPARTURE_HEADERS: Headers = new Vocabulary(WORDS, QUALIFIABLE);

/** Of an arrival, a timetable says only when it comes. */
export const ARRIVAL_HEADERS: Headers = new Vocabulary(
  {
    name: `inboundtrain eingangszug ${WORDS.name.replace(/\b(depart\S*|outboundtrain|ausgangszug)/g, '')} arrival?`,
    ...Object.fromEntries(
      [...WHEN_FIELDS, ...WEEKDAY_FIELDS, 'onHolidays' as const].map((field) => [field, WORDS[field]]),
    ),
    time: `${compounds('scheduled planned sched', 'arrival arr arrivaltime')} arrivaltime arrivaldatetime arrival arrives arr eta
      ankunft ankunftszeit planankunft sollankunft ank an heuredarrivee arrivee time zeit uhrzeit heure`,
    date: 'arrivaldate ankunftsdatum ankunftstag datedarrivee date datum day? tag? verkehrstag? jour?',
    place: 'yard location station betriebsstelle bahnhof',
  },
  QUALIFIABLE,
);
