/** The headers of a wagon list, in English, German, French, Italian, Dutch, Polish, Czech, Spanish and Swedish. */
import type { Field } from '../model/reading.ts';
import { compounds, splitUnit, Vocabulary, weak } from './vocabulary.ts';
import { wordKey } from './words.ts';

const NUMBER = 'number no nr num id # nummer';
const NUMERO = 'numero no n num nr';
const CAR = 'wagon wagen waggon car railcar freightcar vehicle fahrzeug equipment wg';

/** Without saying whether the load is in it. */
const MASS = `wagonweight carweight wagengewicht weight mass gewicht gew masse poids peso massa masa waga ciezar hmotnost vikt
  tonnage wt tons tonnes`;

const SPEED =
  'maxspeed maximumspeed topspeed speedlimit wagonmaxspeed vmax hg hochstgeschwindigkeit hoechstgeschwindigkeit hochstgeschw ' +
  'maxgeschwindigkeit vitessemax vitessemaximale vitesselimite velocitamassima maximumsnelheid predkoscmaksymalna ' +
  'maxrychlost velocidadmaxima sth speed geschwindigkeit vitesse';

export const isPlainMass = (header: string): boolean =>
  MASS.split(/\s+/).includes(wordKey(splitUnit(header).name));

export const CAR_HEADERS = new Vocabulary<Field>(
  {
    id: `${compounds(`uic uicwagon uicwagen ${CAR}`, NUMBER)} wagonnumberfreight
      ${compounds(NUMERO, 'wagon dewagon duwagon uic vehicule devehicule duvehicule')} evn uic immatriculation
      ${compounds('numero n no nr num matricola', 'carro delcarro vagone vagon devagon delvagon')} ${compounds('numer nr', 'wagonu')}
      ${compounds('cislo c', 'vozu vagonu')} ${compounds('vagn vagns voertuig', 'nummer nr')} matricola matricula marcatura
      ${CAR} vehicule carro vagone vagon vagn vuz voertuig wagons? cars? id? number? nummer? numero? no? nr? n? num? #?`,
    mark: 'reportingmark reportingmarks road roadname initial initials carinitial carinit carinitials equipmentinitial init mark? marks?',
    destination: `destination dest ziel ${compounds('destination dest', 'station stn name yard city location')}
      zielbahnhof zielbf zielbhf bestimmungsbahnhof bestimmungsbf bestimmungsbhf empfangsbahnhof empfangsbf
      zielort zielstation bestimmungsort bestimmung garededestination garedestinataire garedestination garedarrivee
      lieudedestination wagenziel wagondestination cardestination destinations finaldestination finaldest endziel destinationfinale destinationcode destcode
      nextdestination nextyard nachstesziel to nach vers goingto boundfor block richtung richtungsgruppe 
      destinazione stazionedidestinazione stazionedestinataria stazionedestino destino estaciondedestino estaciondestino
      bestemming bestemmingsstation stationvanbestemming eindbestemming naar stacjaprzeznaczenia stacjadocelowa
      przeznaczenie staniceurceni cilovastanice urceni cil destinationsstation bestammelsestation bestammelseort
      mottagningsstation slutstation till arrivee?`,
    region: `${compounds('destination dest to', 'state st province prov country')} zielland bestimmungsland empfangsland
      paysdedestination state? st? province? country? land? pays? region? plz? zip? postcode?`,
    lengthM: `length len lange laenge longueur ${compounds('wagon car vehicle overall outside', 'length')}
      ${compounds('wagen fahrzeug', 'lange laenge')} lengthoverbuffers lob lup luep langeuberpuffer
      laengeueberpuffer langeup lgth longueurhorstampons longueurhorstout longueurduwagon longueurwagon lht
      lunghezza lunghezzacarro lengte wagenlengte lengteoverbuffers dlugosc dlugoscwagonu dlugosczezderzakami delka
      delkavozu delkapresnarazniky longitud longitudentretopes largo langd vagnlangd langdoverbuffertar slu`,
    grossT: `gross grossweight grossmass grosswt grosstonnage brutto ${compounds('brutto gesamt', 'gewicht masse')}
      poidsbrut massebrute totalweight totalmass poidstotal massetotale weightgross weighttotal gewichtgesamt gesgew gesgewicht gewichtbrutto grosstons
      pesolordo massalorda pesototale massatotale brutogewicht totaalgewicht bruto masabrutto ciezarbrutto wagabrutto
      masacalkowita hrubahmotnost celkovahmotnost hmotnostcelkem pesobruto masabruta pesototal bruttovikt totalvikt
      ${MASS}`,
    tareT:
      weak(`tare tara tareweight taremass tarewt taretons emptyweight weightempty lightweight ltwt eigengewicht
      eigenmasse leergewicht gewichtleer gewichteigen taragewicht poidsavide masseavide leeggewicht masawlasna
      vlastnihmotnost egenvikt taravikt`),
    loadT:
      weak(`load loadweight loadmass weightload weightofload net netto netweight netwt nettons payload lading
      ladingweight cargoweight ladung ladungsgewicht ladegewicht ladungsmasse gewichtladung gewichtderladung
      nettogewicht zuladung charge chargement poidsnet massenette poidsduchargement carico pesonetto ladinggewicht
      masaladunku masanetto ladunek hmotnostnakladu naklad carga pesoneto last lastvikt nettovikt`),
    axles: `axles axle axlecount numberofaxles noofaxles achsen achszahl achsenzahl achsanzahl anzahlachsen
      anzahlderachsen radsatze essieux nombredessieux nbessieux nbdessieux
      assi numeroassi assen aantalassen osie liczbaosi napravy pocetnaprav ejes numerodeejes axlar antalaxlar
      achsenbeladen achsenleer axlesloaded axlesempty`,
    brakedT:
      weak(`braked brakedweight brakeweight brakingweight brakedmass brakemass brakeforce bremsgewicht bremsgew
      bremsmasse brgew ${compounds('brakedweight brakeweight bremsgewicht bremsgew', 'p g pt gt tp tg')} massefreinee poidsfrein
      poidsfreine massafrenata pesofrenato remgewicht masahamujaca brzdicivaha brzdicihmotnost pesofreno masafrenada
      bromsvikt`),
    brake:
      weak(`brakeposition brakesetting brakemode brakeregime bremsstellung bremsstellg bremsstell brstellung brake
      brakes braketype brakestatus bremse bremsart pg gp regimedefreinage regimedefrein regimefrein frein regimedifrenatura
      freno remstand rem nastawieniehamulca hamulec rezimbrzdeni brzda regimendefrenado bromsgrupp broms`),
    brakeOff:
      weak(`brakeoff brakesoff brakecutout brakescutout brakeisolated unbraked bremseaus bremseausgeschaltet
      ungebremst freinisole frenoisolato`),
    maxKmh: weak(`${compounds(SPEED, 'kmh inkmh kph mph')} ${SPEED} maxkmh maxmph kmh mph`),
    type: weak(`${compounds('wagon car vehicle equipment aar', 'type class')} gattung wagengattung gattungszeichen wagentyp
      wagenart bauart typedewagon typewagon tipocarro wagensoort typwagonu radavozu tipodevagon vagntyp littera
      type typ tipo serie seria rada`),
    loaded: `loaded isloaded beladen loadedempty loadempty? le? loadstatus? loadstate? ladezustand? beladezustand?
      leerbeladen? beladenleer? lb? videcharge? vc? charge? chargevide? load? ladung? beladung? status? etat?
      carico? geladen? ladowny? lozeny? cargado? lastad?`,
    restrictions: `restrictions restriction restrictioncodes restrictioncode shuntingrestrictions einschrankungen
      einschrankung einschraenkungen beschrankungen beschrankung rangierbeschrankung rangierbeschrankungen
      rangierhinweis rangierhinweise handling specialhandling restrizioni beperkingen ograniczenia omezeni
      restricciones restriktioner
      donothump nohump ablaufverbot abstossverbot bergverbot ablaufbergverbot`,
    group:
      'group kernel gruppe wagengruppe groupe coupledgroup wagongroup cargroup gruppo groep grupa skupina grupo grupp',
    dangerLabels: `dangerlabels dangerlabel placards placard gefahrzettel etiquettes etiquette etiquettededanger
      etiquettesdedanger ridclass ridklasse hazardclass hazmatclass gefahrgutklasse gefahrklasse classerid rid
      hazclass hazardlabel hazardlabels gefahrenklasse gefahrzettelnr etichette etichettedipericolo gevaarsetiket
      gevaarsetiketten nalepki nalepka bezpecnostniznacky etiquetas etiquetasdepeligro varningsetiketter
      dangerousgoods gefahrgut hazmat hazardous marchandisesdangereuses mercipericolose gevaarlijkestoffen
      towaryniebezpieczne nebezpecnezbozi mercanciaspeligrosas farligtgods`,
    unNumbers: `unnumbers unnummern ${compounds('un', NUMBER)} un ${compounds(NUMERO, 'onu')} codeonu onu
      unna unnanumber uncode stoffnummer stoffnr numerun nrun uncislo cisloun vnnummer`,
    remark: `remark remarks comment comments note notes bemerkung bemerkungen anmerkung anmerkungen hinweis hinweise
      kommentar remarque remarques observation observations commentaire commentaires
      instructions specialinstructions besonderheiten vermerk vermerke nota osservazioni annotazioni opmerking
      opmerkingen uwagi poznamka poznamky observaciones notas anmarkning anmarkningar`,
    defective: weak('defective defect badorder schadhaft schadwagen defekt avarie'),
    held: weak('held hold onhold angehalten zuruckgehalten retenu'),
    released: weak('released freigegeben abholbereit'),
    doNotMove: 'donotmove dontmove nichtbewegen',
    bookedOn: 'bookedon bookedtrain outboundtrain departuretrain gebuchtauf ausgangszug abgangszug',
    position: `position pos ${compounds('wagon wagen car train wagontrain', 'position pos')} positionintrain positionimzug posimzug
      positiondansletrain ${compounds('position pos sequence seq reihung', NUMBER)} sequence seq reihung wagenreihung
      reihenfolge stellung stellungimzug ordnungsnummer ordnungsnr lfdnr lfdnummer laufendenummer laufendenr lfd
      rang ordre posizione progressivo positie volgnummer volgnr volgorde lp pozycja kolejnosc poradi poradovecislo
      porc pozice posicion orden lopnr ordning plats? ${compounds(NUMERO, 'dordre')} order? rank? platz? place? stelle? no? nr? n? #? num? number? nummer? numero?`,
    train: `train zug ${compounds('train zug', `${NUMBER} name`)} ${compounds(NUMERO, 'train detrain dutrain')}
      operationaltrainnumber trainsymbol inboundtrain eingangszug treno numerotreno ntreno trein treinnummer
      treinnr pociag numerpociagu nrpociagu vlak cislovlaku tren numerodetren ntren notren tagnummer? tagnr? tag?`,
    rail: `rail track trk gleis voie ${compounds('rail track gleis', `${NUMBER} name`)} currenttrack fromtrack standingon standgleis standort siding
      binario spoor tor kolej spar via?`,
    arrival: `arrival arrivaltime arrivaldatetime arrives arrived arrivedat eta ankunft ankunftszeit arrivee?
      heuredarrivee heurearrivee arrivaldate ankunftsdatum datedarrivee arrivo aankomst przyjazd prijezd
      llegada ankomst`,
    sortFrom: 'sortfrom sortingfrom sortstart sortingstarts zerlegenab sortierenab debutdutri',
    coupledBy: 'coupledby sortuntil gekuppeltbis findutri',
    humpEnd: 'humpend',
    orderFront: 'orderfront',
    orderRear: 'orderrear',
  },
  ['id', 'destination', 'position', 'train', 'loaded', 'restrictions', 'remark', 'dangerLabels', 'rail'],
);

/** A column that holds the day for a time of arrival without one. */
export const DATE_HEADERS = new Set([
  'date',
  'datum',
  'data',
  'fecha',
  'day',
  'tag',
  'arrivaldate',
  'ankunftsdatum',
  'datedarrivee',
]);
