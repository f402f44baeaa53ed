/** What is said of a value. */
import { de, en, text } from '../../../shared/cells/messages.ts';

export const valueMessages = {
  unknownBrake: (value: string) =>
    text(
      `${en(value)} is not P, G or off, and was left out. Check whether the brake works.`,
      `${de(value)} ist weder P noch G noch aus und wurde ausgelassen. Prüfen Sie, ob die Bremse wirkt.`,
    ),
  leftOut: (value: string | number) =>
    text(`${en(value)} was taken as unknown.`, `${de(value)} wurde als unbekannt gewertet.`),
  partialTime: (value: string | number) =>
    text(
      `${en(value)} lacks the date, the year or the time of day, and was left out.`,
      `Bei ${de(value)} fehlt das Datum, das Jahr oder die Uhrzeit; die Angabe wurde weggelassen.`,
    ),
  brokenLetters: (value: string) =>
    text(
      `${en(value)} has letters that were spoiled when the file was saved. Check the spelling.`,
      `${de(value)} enthält Zeichen, die beim Speichern verfälscht wurden. Prüfen Sie die Schreibweise.`,
    ),
  unknownRestriction: (value: string) =>
    text(
      `${en(value)} is no restriction that plans keep. It was added to the wagon's remark.`,
      `${de(value)} ist keine Einschränkung, die Pläne beachten. Sie steht nun in der Bemerkung des Wagens.`,
    ),
  takenLiterally: (value: string) =>
    text(
      `${en(value)} was read as the name of a destination. Write the name out, or leave the cell empty.`,
      `${de(value)} wurde als Name eines Ziels gelesen. Schreiben Sie den Namen aus oder lassen Sie die Zelle leer.`,
    ),
  massesDiffer: (gross: string, tare: string, load: string) =>
    text(
      `The tare ${en(tare)} and the load ${en(load)} do not add up to the gross mass ${en(gross)}, which was taken.`,
      `Eigenmasse ${de(tare)} und Ladung ${de(load)} ergeben nicht die Gesamtmasse ${de(gross)}; diese gilt.`,
    ),
  halfMass: (header: string) =>
    text(
      `The column ${en(header)} has only a part of the gross mass, so that of loaded wagons stays unknown.`,
      `Die Spalte ${de(header)} nennt nur einen Teil der Gesamtmasse; die beladener Wagen bleibt unbekannt.`,
    ),
  sameName: (name: string, header: string) =>
    text(
      `${en(name)} stands for several places, which the column ${en(header)} tells apart. They were read as several destinations.`,
      `${de(name)} steht für mehrere Orte, die die Spalte ${de(header)} unterscheidet. Sie wurden als mehrere Ziele gelesen.`,
    ),
  undecided: (name: string) =>
    text(
      `${en(name)} was read as the name of one destination. Check which is meant.`,
      `${de(name)} wurde als Name eines einzigen Ziels gelesen. Prüfen Sie, welches gemeint ist.`,
    ),
};
