export { catalog, type Catalog, type CatalogApis } from './catalog.js';
export { toGcj02, toWgs84, type Position } from './coordinates.js';
export { implement, type Implementation, type Implementations, type ParamsOf, type ResultOf } from './implement.js';
export { resolveUrl, withQuery } from './urls.js';

export type { Contract, Done } from './contract.js';
export type { NetWorkType } from './device.js';
export type { OptionalSchema } from './fields.js';
export type { Text } from './kinds.js';
export type { ArgumentLabels } from './labels.js';
export type { PageResult } from './page.js';
export type { Geolocation } from './runtime.js';
export type { PickerInput, PickerItem } from './picker.js';
export type { Chosen } from './util.js';
