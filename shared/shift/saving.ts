import type { Figures } from '../model/shift.ts';
import type { Text } from '../model/text.ts';

/** What a plan saves against usual practice. Where it spends more minutes, it saves connections or keeps released work. */
export function savingOf({
  missed = 0,
  extraMinutes = 0,
  usual,
}: Pick<Figures, 'missed' | 'extraMinutes' | 'usual'>): Text {
  if (!usual)
    return { en: 'Usual practice finds no room.', de: 'Die übliche Arbeitsweise findet keinen Platz.' };
  const [minutes, misses] = [usual.extraMinutes - extraMinutes, usual.missed - missed];
  if (minutes === 0 && misses === 0)
    return { en: 'Usual practice does as well.', de: 'Die übliche Arbeitsweise ist ebenso gut.' };
  const time = {
    en: `${Math.abs(minutes)} min ${minutes < 0 ? 'more' : 'less'} engine time`,
    de: `${Math.abs(minutes)} min ${minutes < 0 ? 'mehr' : 'weniger'} Lokzeit`,
  };
  const connections = {
    en: `${Math.abs(misses)} ${misses < 0 ? 'more' : 'fewer'} missed`,
    de: `${Math.abs(misses)} ${misses < 0 ? 'mehr' : 'weniger'} verpasst`,
  };
  const parts = [...(misses === 0 ? [] : [connections]), ...(minutes === 0 ? [] : [time])];
  return {
    en: `Against usual practice: ${parts.map(({ en }) => en).join(', ')}.`,
    de: `Gegenüber der üblichen Arbeitsweise: ${parts.map(({ de }) => de).join(', ')}.`,
  };
}
