import { translated } from '../app/language.ts';

export const words = translated(
  {
    drawing: 'Drawing of the yard',
    hump: 'At the hump',
    humpHint: 'first wagon on the left, its rail beneath',
    rails: 'Rails',
    railsHint: 'to scale, hump end on the right',
    outbound: 'Finished train',
    outboundHint: 'front on the left',
    pointHint: 'Point at a wagon to find it everywhere.',
    assumed: 'assumed',
    occupied: 'occupied',
    rail: (name: string) => `rail ${name}`,
    overHump: (place: number) => `no. ${place} over the hump`,
    inOutbound: (place: number) => `no. ${place} in the finished train`,
  },
  {
    drawing: 'Zeichnung des Bahnhofs',
    hump: 'Am Ablaufberg',
    humpHint: 'erster Wagen links, darunter sein Gleis',
    rails: 'Gleise',
    railsHint: 'maßstäblich, Bergseite rechts',
    outbound: 'Fertiger Zug',
    outboundHint: 'Spitze links',
    pointHint: 'Zeigen Sie auf einen Wagen, um ihn überall zu finden.',
    assumed: 'angenommen',
    occupied: 'belegt',
    rail: (name) => `Gleis ${name}`,
    overHump: (place) => `Nr. ${place} am Ablaufberg`,
    inOutbound: (place) => `Nr. ${place} im fertigen Zug`,
  },
);
