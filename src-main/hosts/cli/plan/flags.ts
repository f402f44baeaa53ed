import type { Train } from '../../../../shared/model/train.ts';
import type { PaperPart } from '../../../paper/sheet.ts';
import type { ManifestFlags } from '../manifest-files.ts';
import type { OutputFlags } from '../options.ts';

export interface PlanFlags extends ManifestFlags, OutputFlags {
  yard?: string;
  order?: string[];
  front?: string[];
  rear?: string[];
  humpEnd?: Train['humpEnd'];
  oneJob?: boolean;
  rails?: number;
  compare?: boolean;
  timeLimit: number;
  json?: boolean;
  pdf?: string;
  parts?: PaperPart[];
}
