const READ_BY_THE_GATEWAY = ['image/png', 'image/jpeg', 'image/gif', 'image/bmp'];
const SMALL_BYTES = 256 * 1024;
const LONGEST_SIDE = 768;

/** A file as the body of a request. The browser shrinks a photo and converts what it can. */
export async function asUpload(file) {
  const asItIs = {body: file, type: 'image/*'};
  if (READ_BY_THE_GATEWAY.includes(file.type) && file.size <= SMALL_BYTES) {
    return asItIs;
  }
  const picture = await createImageBitmap(file).catch(() => null);
  if (!picture) {
    return asItIs;
  }
  const scale = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(picture.width * scale);
  canvas.height = Math.ceil(picture.height * scale);
  const pen = canvas.getContext('2d');
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(picture, 0, 0, canvas.width, canvas.height);
  return {body: await new Promise(done => canvas.toBlob(done)), type: 'image/png'};
}
