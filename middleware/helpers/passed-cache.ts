/** The `meta` of each call whose result a `cache` may keep. By this, `allow` finds that it stands behind one. */
export const passedCache = /* @__PURE__ */ new WeakSet<object>();
