/** Headers in English, German and French, as `wordKey` spells them. */
const anyOf = (patterns: string): RegExp => new RegExp(`^(${patterns.trim().split(/\s+/).join('|')})$`);

export const HEADERS = {
  destination: anyOf(`
    (final)?dest(ination)?s?(station|name|yard|city|location|code|finale)? to goingto boundfor block
    (end)?(ziel|bestimmungs?|empfangs)(bahnhof|bh?f|ort|station)? nach richtung(sgruppe)?
    (gare|lieu)(de)?destinat(ion|aire) garedarrivee vers`),
  group: anyOf('(coupled|wagon|car)?groupe? (wagen)?gruppe kernel'),
  dangerLabels: anyOf(`
    dangerlabels? placards? (hazard|hazmat|rid)(class|klasse)? dangerousgoods
    gefahr(zettel|gut|gutklasse|klasse) etiquettes?(dedanger)? classerid marchandisesdangereuses`),
  unNumbers: anyOf('un(numbers?|nummern?|no|nr|num|id)? (numero|no|n|code)?onu'),
  remark: anyOf(
    'remarks? comments? notes? (be|an)merkung(en)? hinweise? kommentar remarques? observations? commentaires?',
  ),
};
