// Code that compiled against 0.1.0, where these APIs took fewer parameters, or fewer forms of them.
import type { Catalog, ParamsOf } from 'quick-dispatch/catalog';

export const file: ParamsOf<Catalog['util']['openFile']> = { path: '/a.pdf' };
export const login: ParamsOf<Catalog['auth']['getAuthCode']> = { corpId: undefined };
