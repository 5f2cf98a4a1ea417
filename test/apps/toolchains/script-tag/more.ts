interface QuickGlobal {
  pay: { charge(params: { cents: number }): Promise<string> };
}

const isRemoved: Promise<boolean> = remove();
const receipt: Promise<string> = window.quick.pay.charge({ cents: 1 });
quick.bridge({ via: [quick.bridge.dsBridge()], methods: { 'ui.toast': 'showToast' } });
quick.callApi({ mudule: 'pay', name: 'charge' }).catch((error) => error instanceof quick.QuickError && error.kind);
// @ts-expect-error a misspelt key
quick.ui.alert({ mesage: 'hello' });
