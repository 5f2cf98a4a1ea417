// dist/quick.native.js: the native container.
import { oldContainer } from '../legacy/old-container.js';
import { addPlatform, findGlobal, SHARED } from './shared.js';

addPlatform('quick', oldContainer(findGlobal()![SHARED].handlers));
