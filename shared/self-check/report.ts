import type { Language } from '../model/text.ts';
import { wallClock } from '../model/time.ts';
import { completed, type Finding } from './findings.ts';
import * as say from './wording.ts';

export function summaryOf(findings: Finding[], language: Language): string {
  const count = (state: Finding['state']): number =>
    completed(findings).filter((finding) => finding.state === state).length;
  return say.summary(count('passed'), count('failed'), count('not-run'))[language];
}

/** A line for each check, and under each failure what to do. */
export function reportOf(findings: Finding[], language: Language): string {
  const width = 2 + Math.max(...Object.values(say.STATES).map((state) => state[language].length));
  const lines = completed(findings).flatMap(({ check, state, detail }) => {
    const { title, advice } = say.CHECKS[check];
    const line = `${say.STATES[state][language].padEnd(width)}${title[language]}: ${detail[language].replace(/\s+/g, ' ')}`;
    return state === 'failed' ? [line, ' '.repeat(width) + advice[language]] : [line];
  });
  const heading = `${say.heading[language]}, ${wallClock(new Date()).replace('T', ' ')}`;
  return [heading, '', ...lines, '', summaryOf(findings, language), ''].join('\n');
}
