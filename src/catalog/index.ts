export { catalog, type Catalog, type CatalogApis } from './catalog.js';
export { toGcj02, toWgs84, type Position } from './coordinates.js';
export { implement, type Implementation, type Implementations, type ParamsOf, type ResultOf } from './implement.js';
export { resolveUrl, withQuery } from './urls.js';

export type { Contract, Done } from './contract.js';
export type { Facts } from './facts.js';
export type { NetWorkType } from './contracts/device.js';
export type { OptionalSchema } from './kinds/fields.js';
export type { Text } from './kinds/text.js';
export type { ArgumentLabels } from './labels.js';
export type { PageResult } from './contracts/page.js';
export type { Geolocation } from './contracts/runtime.js';
export type { PickerInput, PickerItem } from './kinds/picker.js';
export type { Chosen } from './contracts/util.js';
