import { translated } from '../../app/language.ts';

export const words = translated(
  {
    at: (customer: string) => `At ${customer}`,
    releasedFor: (destination: string) => `Released, and bound for ${destination || 'nowhere yet'}.`,
    releaseTo: (destination: string) => `Release to ${destination}`,
    elsewhere: 'Another destination',
    release: 'Release',
    notReleased: 'Not released after all',
    beingWorked: 'Being worked: do not move',
    mayBeMoved: 'May be moved again',
    open: 'Open it again',
    plannedOn: (rail: string) => `Planned for rail ${rail}`,
    planned: 'as planned',
    firstIn: (train: string) => `At the far end of train ${train}`,
    takesAbout: (time: string) => `${time} min`,
  },
  {
    at: (customer) => `Bei ${customer}`,
    releasedFor: (destination) =>
      destination ? `Freigegeben nach ${destination}.` : 'Freigegeben, noch ohne Ziel.',
    releaseTo: (destination) => `Freigeben nach ${destination}`,
    elsewhere: 'Anderes Ziel',
    release: 'Freigeben',
    notReleased: 'Doch nicht freigegeben',
    beingWorked: 'In Arbeit: nicht bewegen',
    mayBeMoved: 'Darf wieder bewegt werden',
    open: 'Wieder öffnen',
    plannedOn: (rail) => `Geplant für Gleis ${rail}`,
    planned: 'wie geplant',
    firstIn: (train) => `An der Gegenseite von Zug ${train}`,
    takesAbout: (time) => `${time} min`,
  },
);
