import { Refusal } from '../../shared/model/refusal.ts';
import type { Text } from '../../shared/model/text.ts';

export interface Notice {
  text: string | Text;
  tone: 'good' | 'warn' | 'bad';
  action?: { label: string; run: () => unknown };
}

const GOOD_NEWS_MS = 6000;

export function textOf(error: unknown): Text {
  if (error instanceof Refusal) return error.text;
  return { en: `Something went wrong: ${error}`, de: `Etwas ist schiefgegangen: ${error}` };
}

/** One message at a time, at the foot of the window. Only good news goes by itself. */
class Notices {
  current = $state.raw<Notice>();

  show(notice: Notice): void {
    this.current = notice;
    if (notice.tone === 'good') setTimeout(() => this.current === notice && this.dismiss(), GOOD_NEWS_MS);
  }

  fail(error: unknown): void {
    this.show({ text: textOf(error), tone: 'bad' });
  }

  /** A failure is old news once something else has worked. */
  dismissFailure(): void {
    if (this.current?.tone === 'bad') this.dismiss();
  }

  dismiss(): void {
    this.current = undefined;
  }
}

export const notices = new Notices();
