// Choosing, showing and uploading a photo, against a real server.
import { expect } from 'chai';
import { samplePhoto } from '../../src/testing/hosts/sample-files.js';
import { sha256, uploadServer } from './upload-server.js';
import { openClient } from './vendor-page.js';

export const PHOTO = Buffer.from(await samplePhoto().arrayBuffer());

/** 20 MB that begin as a JPEG does. A page makes the same with `largePhoto()`. */
function largeBytes() {
  const bytes = new Uint8Array(20 * 2 ** 20);
  for (let index = 0; index < bytes.length; index += 251) bytes[index] = index >> 8;
  bytes.set([0xff, 0xd8, 0xff]);
  return bytes;
}

export const largeFile = () => ({ size: 20 * 2 ** 20, sha256: sha256(largeBytes()) });

/** Gives the tests of a suite `open(vendor, client)`, whose page has the globals `uploadUrl` and `largePhoto`. */
export function photoPages() {
  let server;
  beforeEach(async () => (server = await uploadServer()));
  afterEach(() => server.close());
  return async (vendor, client) => {
    const run = await openClient(vendor, { client }, { '/images/1.jpg': PHOTO }, [server.origin]);
    await run(`self.uploadUrl = '${server.url}'; self.largePhoto = () => new Blob([(${largeBytes})()]); 0`);
    return Object.assign(run, { server });
  };
}

/** The manual's three lines, for a page. It gives the width of the preview, and what the server got. */
export async function threeLines(shows = true) {
  const { resultData, previews } = await quick.util.selectImage({ photoCount: 1 });
  const image = Object.assign(new Image(), shows && { src: previews[0] });
  const { status, body } = await quick.util.upload({ url: uploadUrl, file: resultData[0], fields: { album: 1 } });
  if (shows) await image.decode();
  return { width: image.naturalWidth, status, parts: JSON.parse(body) };
}

export function expectPhoto({ status, parts }) {
  expect([status, parts.album]).to.eql([200, '1']);
  expect(parts.file).to.include({ size: PHOTO.length, sha256: sha256(PHOTO) });
}

/** Starts to upload the first image, aborts once the server has the request, and gives the kind of the error. */
export async function abortedUpload(run) {
  const begun = run.server.next('request');
  await run(async () => {
    const [file] = (await quick.util.selectImage()).resultData;
    host.files[file] = largePhoto();
    self.controller = new AbortController();
    self.upload = outcome(quick.util.upload({ url: `${uploadUrl}?hold`, file, signal: controller.signal }));
  });
  await begun;
  return run(async () => (controller.abort(), (await upload).kind));
}
