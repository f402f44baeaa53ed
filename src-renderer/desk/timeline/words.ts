import { translated } from '../../app/language.ts';

export const words = translated(
  {
    timeline: 'Timeline',
    earlier: 'Earlier hours',
    later: 'Later hours',
    hump: 'Hump',
    engine: (number?: number) => (number ? `Engine ${number}` : 'Engine'),
    rail: (name: string) => `Rail ${name}`,
    now: 'Now',
    closed: 'Closed',
    noTrain: 'No train yet',
    from: (time: string) => `from ${time}`,
    until: (time: string) => `until ${time}`,
  },
  {
    timeline: 'Zeitleiste',
    earlier: 'Frühere Stunden',
    later: 'Spätere Stunden',
    hump: 'Berg',
    engine: (number) => (number ? `Lok ${number}` : 'Lok'),
    rail: (name) => `Gleis ${name}`,
    now: 'Jetzt',
    closed: 'Gesperrt',
    noTrain: 'Noch kein Zug',
    from: (time) => `ab ${time}`,
    until: (time) => `bis ${time}`,
  },
);
