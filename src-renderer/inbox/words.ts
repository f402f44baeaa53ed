import { counted } from '../../shared/model/text.ts';
import { translated } from '../app/language.ts';

export const words = translated(
  {
    inbox: 'Inbox',
    waiting: (count: number) => `Inbox: ${counted(count, 'list', 'lists')}`,
    where: 'Wagon lists that are saved in this folder are offered here:',
    empty: 'No list is waiting.',
    afterwards: 'A list that is imported or put aside is moved to the folder “done” in it.',
    putAside: 'Put aside',
    import: (count: number) => `Import ${counted(count, 'list', 'lists')}…`,
  },
  {
    inbox: 'Eingangsordner',
    waiting: (count) => `Eingang: ${counted(count, 'Liste', 'Listen')}`,
    where: 'Wagenlisten, die in diesem Ordner abgelegt werden, erscheinen hier:',
    empty: 'Keine Liste wartet.',
    afterwards: 'Eine importierte oder weggelegte Liste kommt dort in den Ordner „done“.',
    putAside: 'Weglegen',
    import: (count) => `${counted(count, 'Liste', 'Listen')} importieren …`,
  },
);
