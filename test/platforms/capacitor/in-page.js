// What the tests in Chromium and in WebKitGTK both run in the page, on the global `quick`.
/* global quick */

/** Calls each `[api, params, isListener]`, and gives what the conformance suite asks for. */
export async function attemptAll(cases, pressBack) {
  const outcomes = {};
  for (const [api, params, isListener] of cases) {
    const [module, name] = api.split('.');
    const firings = [];
    const outcome = (outcomes[api] = { canIUse: quick.canIUse(api), firings });
    if (api === 'util.upload') params.file = (await quick.util.cameraImage()).resultData;
    try {
      const success = (value) => firings.push(value);
      outcome.result = await quick[module][name](isListener ? { ...params, success } : params);
      if (isListener) pressBack();
    } catch ({ kind, message }) {
      outcome.error = { kind, message };
    }
  }
  return outcomes;
}

/** The three lines of the manual. */
export async function chooseShowUpload(url) {
  const image = new Image();
  const { resultData, previews } = await quick.util.selectImage({ photoCount: 1 });
  image.src = previews[0];
  const { status, body } = await quick.util.upload(url, resultData[0]);
  await image.decode();
  return { width: image.naturalWidth, status, parts: JSON.parse(body) };
}
