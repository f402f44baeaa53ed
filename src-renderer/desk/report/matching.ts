/** Finding an option by typing a little of it. */
export interface Findable {
  /** A rail's name, a step's or a train's number. Typing just that means this option, whatever else has it. */
  key?: string;
  label: string;
}

const bare = (text: string): string => text.toLowerCase().replace(/[\s-]/g, '');

/** Those that fit, the likeliest first, and whether the first is beyond doubt. */
export function matching<Option extends Findable>(
  options: Option[],
  typed: string,
): { found: Option[]; sure: boolean } {
  const wanted = bare(typed);
  if (!wanted) return { found: options, sure: false };
  const tests = [
    ({ key }: Option) => key !== undefined && bare(key) === wanted,
    ({ label }: Option) => bare(label).endsWith(wanted),
    ({ label }: Option) => bare(label).includes(wanted),
  ];
  const ranks = tests.map((test) => options.filter(test));
  const found = [...new Set(ranks.flat())];
  return { found, sure: ranks[0].length === 1 || found.length === 1 };
}
