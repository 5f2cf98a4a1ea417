import type { Call, RunContext } from '../../../src/core/index.js';
import { insist } from '../errors.js';
import type { Module } from '../rows.js';
import { askWithViews } from '../ui/views.js';
import { noDialog } from '../ui/modal.js';
import type { Stage } from '../ui/overlays.js';
import type { Years } from '../ui/pickers/date-wheels.js';
import type { PickerName } from '../ui/pickers/pickers.js';

const checkYears = ({ beginYear, endYear }: Years, call: Call): void =>
  insist(beginYear <= endYear, `beginYear must not be after endYear ${endYear}`, call);

const checkItems = ({ data }: { data: unknown[] }, call: Call): void =>
  insist(data.length, 'data must hold at least one item', call);

/** The APIs that have the user pick a value. */
export function pickers(stage: Stage): Module<'ui'> {
  const picker = (name: PickerName, check?: (params: never, call: Call) => void): object => ({
    whyUnavailable: noDialog,
    runCode(this: RunContext, params: never) {
      check?.(params, this.call);
      return askWithViews(stage, this.call, (views, outcome) => views.pickers(stage.labels, outcome)[name](params));
    },
  });

  return {
    pickDate: picker('pickDate', checkYears),
    pickMonth: picker('pickMonth', checkYears),
    pickTime: picker('pickTime'),
    pickDateTime: picker('pickDateTime', checkYears),
    popPicker: picker('popPicker', checkItems),
  };
}
