// Code that compiled against 0.1.0, where these APIs took fewer parameters, or fewer forms of them.
import { createQuick } from 'quick-dispatch';
import { implement, type Catalog, type ParamsOf } from 'quick-dispatch/catalog';

export const file: ParamsOf<Catalog['util']['openFile']> = { path: '/a.pdf' };
export const login: ParamsOf<Catalog['auth']['getAuthCode']> = { corpId: undefined };

implement(createQuick(), 'tv', {
  ui: { toast: ({ duration = 2000 }) => void duration.toFixed() },
  page: { openLocal: ({ data }) => ({ resultData: data.tab }) },
});
