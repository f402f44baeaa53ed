/** Control characters but the line feed, and those that turn the direction of writing. */
const STEERING = /[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069]/gu;

/** Spells out what could steer a terminal. It is JSON's own spelling, so JSON keeps its meaning. */
export const printable = (text: string): string =>
  text.replace(STEERING, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** For a line that has users' text in it, which must not begin another. */
export const oneLine = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** From now on, all text that is written to `stream` is printable, whoever writes it. */
export function keepPrintable(stream: NodeJS.WritableStream): void {
  const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
  stream.write = (chunk: unknown, ...rest: unknown[]) =>
    write(typeof chunk === 'string' ? printable(chunk) : chunk, ...rest);
}
