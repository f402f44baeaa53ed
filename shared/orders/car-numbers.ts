const NUMBER = /(\d\d \d\d \d{4} \d{3}-\d|UN \d{4})/;

/** A text in pieces, with each wagon number and UN number as one that must not be broken over two lines. */
export const aroundCarNumbers = (text: string): { text: string; noWrap: boolean }[] =>
  text.split(NUMBER).map((part, index) => ({ text: part, noWrap: index % 2 === 1 }));
