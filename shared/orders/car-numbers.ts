const UIC_NUMBER = /(\d\d \d\d \d{4} \d{3}-\d)/;

/** A text in pieces, with each wagon number as one that must not be broken over two lines. */
export const aroundCarNumbers = (text: string): { text: string; noWrap: boolean }[] =>
  text.split(UIC_NUMBER).map((part, index) => ({ text: part, noWrap: index % 2 === 1 }));
