import { CATALOG_PINS } from './pins/catalog';
import { EVENT_PINS } from './pins/event';
import { FAILURE_PINS } from './pins/failure';
import { HANDLER_PINS } from './pins/handler';
import { SWITCHING_PINS } from './pins/switching';
import { TEMPLATE_PINS } from './pins/template';

/** Every deliberate difference, under the name that it has in docs/differences.md. */
export const DIFFERENCES = {
  ...SWITCHING_PINS,
  ...FAILURE_PINS,
  ...EVENT_PINS,
  ...CATALOG_PINS,
  ...HANDLER_PINS,
  ...TEMPLATE_PINS,
};

/** The comparison can excuse only what is pinned. */
export type Difference = keyof typeof DIFFERENCES;
