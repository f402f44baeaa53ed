/** Prints the work orders on standard input in a fresh process, and reports what that took. */
import { json } from 'node:stream/consumers';
import type { workOrderPdf } from '../src-main/paper/work-order.ts';

const job = (await json(process.stdin)) as Parameters<typeof workOrderPdf>;
const [started, cpuBefore] = [performance.now(), process.cpuUsage()];
const pdf = await (await import('../src-main/paper/work-order.ts')).workOrderPdf(...job);
const { user, system } = process.cpuUsage(cpuBefore);
console.log(
  JSON.stringify({
    seconds: (performance.now() - started) / 1000,
    cpuSeconds: (user + system) / 1e6,
    peakMb: process.resourceUsage().maxRSS / 1024,
    pages: Buffer.from(pdf)
      .toString('latin1')
      .match(/\/Type \/Page\b/g)?.length,
    fileMb: pdf.length / 2 ** 20,
  }),
);
