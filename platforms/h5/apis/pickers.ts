// The APIs that have the user pick a value. A call that cannot work is refused here, before its view is fetched.
import type { Call } from '../../../src/core/index.js';
import { refuseUnless } from '../errors.js';
import type { BrowserRows } from '../rows.js';
import { whyNoDialog } from '../ui/modal.js';
import { askWithView } from '../ui/views.js';

function checkYears({ beginYear, endYear }: { beginYear: number; endYear: number }, call: Call): void {
  refuseUnless(beginYear <= endYear, `beginYear must not be after endYear ${endYear}`, call);
}

export const pickers: BrowserRows<'ui'> = {
  pickDate: {
    whyUnavailable: whyNoDialog,
    run(params, host, { call }) {
      checkYears(params, call);
      return askWithView('pickers', host, call, ({ datePicker }, dialog) => datePicker(params, dialog));
    },
  },

  pickMonth: {
    whyUnavailable: whyNoDialog,
    run(params, host, { call }) {
      checkYears(params, call);
      return askWithView('pickers', host, call, ({ monthPicker }, dialog) => monthPicker(params, dialog));
    },
  },

  pickTime: {
    whyUnavailable: whyNoDialog,
    run: (params, host, { call }) =>
      askWithView('pickers', host, call, ({ timePicker }, dialog) => timePicker(params, dialog)),
  },

  pickDateTime: {
    whyUnavailable: whyNoDialog,
    run(params, host, { call }) {
      checkYears(params, call);
      return askWithView('pickers', host, call, ({ dateTimePicker }, dialog) => dateTimePicker(params, dialog));
    },
  },

  popPicker: {
    whyUnavailable: whyNoDialog,
    run(params, host, { call }) {
      refuseUnless(params.data.length > 0, 'data must hold at least one item', call);
      return askWithView('pickers', host, call, ({ itemPicker }, dialog) => itemPicker(params, dialog));
    },
  },
};
