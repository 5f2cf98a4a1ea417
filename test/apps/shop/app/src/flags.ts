export const flags = { offers: new URLSearchParams(location.search).has('offers') };
