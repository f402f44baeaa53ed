/** The headers of a wagon list, in English, German and French. */
import type { Field } from '../model/reading.ts';
import { compounds, Vocabulary } from './vocabulary.ts';

const NUMBER = 'number no nr num id # nummer';
const NUMERO = 'numero no n num nr';
const CAR = 'wagon wagen waggon car railcar freightcar vehicle fahrzeug equipment wg';

export const CAR_HEADERS = new Vocabulary<Field>(
  {
    id: `${compounds(`uic uicwagon uicwagen ${CAR}`, NUMBER)} wagonnumberfreight
      ${compounds(NUMERO, 'wagon dewagon duwagon uic vehicule devehicule duvehicule')} evn uic immatriculation
      ${CAR} vehicule wagons? cars? id? number? nummer? numero? no? nr? n? num? #?`,
    mark: 'reportingmark reportingmarks road roadname initial initials carinitial carinitials equipmentinitial init mark? marks?',
    destination: `destination dest ziel ${compounds('destination dest', 'station name yard city location')}
      zielbahnhof zielbf zielbhf bestimmungsbahnhof bestimmungsbf bestimmungsbhf empfangsbahnhof empfangsbf
      zielort zielstation bestimmungsort bestimmung garededestination garedestinataire garedestination garedarrivee
      lieudedestination wagenziel wagondestination cardestination destinations finaldestination finaldest endziel destinationfinale destinationcode destcode
      nextdestination nextyard nachstesziel to nach vers goingto boundfor block richtung richtungsgruppe arrivee?`,
    lengthM: `length len lange laenge longueur ${compounds('wagon car vehicle overall outside', 'length')}
      ${compounds('wagen fahrzeug', 'lange laenge')} lengthoverbuffers lob lup luep langeuberpuffer
      laengeueberpuffer longueurhorstampons longueurhorstout longueurduwagon longueurwagon lht`,
    grossT: `gross grossweight grossmass grosswt grosstonnage brutto ${compounds('brutto gesamt', 'gewicht masse')}
      poidsbrut massebrute totalweight totalmass poidstotal massetotale wagonweight carweight wagengewicht
      weight mass gewicht masse poids tonnage wt tons tonnes`,
    axles: `axles axle axlecount numberofaxles noofaxles achsen achszahl achsenzahl achsanzahl anzahlachsen
      anzahlderachsen radsatze essieux nombredessieux nbessieux nbdessieux`,
    loaded: `loaded isloaded beladen loadedempty loadempty? le? loadstatus? loadstate? ladezustand? beladezustand?
      leerbeladen? beladenleer? lb? videcharge? vc? charge? chargevide? load? ladung? beladung? status? etat?`,
    restrictions: `restrictions restriction restrictioncodes restrictioncode shuntingrestrictions einschrankungen
      einschrankung einschraenkungen beschrankungen beschrankung rangierbeschrankung rangierbeschrankungen
      rangierhinweis rangierhinweise handling specialhandling
      donothump nohump ablaufverbot abstossverbot bergverbot ablaufbergverbot`,
    group: 'group kernel gruppe wagengruppe groupe coupledgroup wagongroup cargroup',
    dangerLabels: `dangerlabels dangerlabel placards placard gefahrzettel etiquettes etiquette etiquettededanger
      etiquettesdedanger ridclass ridklasse hazardclass hazmatclass gefahrgutklasse gefahrklasse classerid rid
      dangerousgoods gefahrgut hazmat hazardous marchandisesdangereuses`,
    unNumbers: `unnumbers unnummern ${compounds('un', NUMBER)} un ${compounds(NUMERO, 'onu')} codeonu onu`,
    remark: `remark remarks comment comments note notes bemerkung bemerkungen anmerkung anmerkungen hinweis hinweise
      kommentar remarque remarques observation observations commentaire commentaires`,
    position: `position pos ${compounds('wagon wagen car train wagontrain', 'position pos')} positionintrain positionimzug posimzug
      positiondansletrain ${compounds('position pos sequence seq reihung', NUMBER)} sequence seq reihung wagenreihung
      reihenfolge stellung stellungimzug ordnungsnummer ordnungsnr lfdnr lfdnummer laufendenummer laufendenr lfd
      rang ordre ${compounds(NUMERO, 'dordre')} order? rank? platz? place? stelle? no? nr? n? #? num? number? nummer? numero?`,
    train: `train zug ${compounds('train zug', `${NUMBER} name`)} ${compounds(NUMERO, 'train detrain dutrain')}
      operationaltrainnumber trainsymbol inboundtrain eingangszug`,
    rail: `rail track trk gleis voie ${compounds('rail track gleis', `${NUMBER} name`)} currenttrack standort`,
    region: 'deststate',
    tareT: 'tare',
    loadT: 'loadweight',
    defective: 'defective',
    held: 'held',
    bookedOn: 'bookedon',
    arrival: `arrival arrivaltime arrivaldatetime arrives arrived arrivedat eta ankunft ankunftszeit arrivee?
      heuredarrivee heurearrivee arrivaldate ankunftsdatum datedarrivee`,
    sortFrom: 'sortfrom sortingfrom sortstart sortingstarts zerlegenab sortierenab debutdutri',
    coupledBy: 'coupledby sortuntil gekuppeltbis findutri',
    humpEnd: 'humpend',
    orderFront: 'orderfront',
    orderRear: 'orderrear',
  },
  ['id', 'destination', 'position', 'train', 'loaded', 'restrictions', 'remark', 'dangerLabels'],
);

/** A column that holds the day for a time of arrival without one. */
export const DATE_HEADERS = new Set([
  'date',
  'datum',
  'day',
  'tag',
  'arrivaldate',
  'ankunftsdatum',
  'datedarrivee',
]);
