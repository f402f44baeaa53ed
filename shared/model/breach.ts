import type { CarNumber } from './plan.ts';
import type { Text } from './text.ts';

/** A rule that a train does not keep. With one, it must not leave. */
export interface Breach {
  rule:
    | 'defective'
    | 'held'
    | 'separation'
    | 'destination'
    | 'order'
    | 'front'
    | 'rear'
    | 'group'
    | 'length'
    | 'mass'
    | 'axles'
    | 'brakes'
    | 'unbraked'
    | 'unready';
  /** Those that the text names. */
  cars: CarNumber[];
  /** What is wrong, and the way out. */
  text: Text;
}
