import { scanParcel } from './parcels.js';

document.querySelector('button').onclick = async () => {
  document.querySelector('output').textContent = await scanParcel();
};
