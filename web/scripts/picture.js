// Turns a picture file into pixels with the browser's own decoders, for network/src/scanner.rs.

/** A picture that cannot be shrunk while it is decoded takes four bytes a pixel. */
const MOST_WHOLE_MEGAPIXELS = 65;
/** The longest side of the picture on which corners are dragged. */
const PREVIEW_SIDE = 800;

/** @typedef {{width: number, height: number}} Size */
/** @typedef {Size & {image: ImageBitmap | VideoFrame}} Decoded */

async function isJpeg(/** @type {Blob} */ file) {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  return first === 0xff && second === 0xd8;
}

/**
 * A JPEG can be decoded at any number of eighths of its size, so it is never held whole.
 * @param {Blob} file
 * @param {number[]} size
 * @param {number} side
 * @returns {Promise<Decoded>}
 */
async function decodeSmall(file, size, side) {
  // A little under `side` will do, and spares a second resampling.
  const eighths = Math.min(8, Math.ceil((8 * 0.9 * side) / Math.max(...size)));
  const [desiredWidth, desiredHeight] = size.map((length) => Math.ceil((length * eighths) / 8));
  const decoder = new ImageDecoder({ data: await file.arrayBuffer(), type: "image/jpeg", desiredWidth, desiredHeight });
  try {
    const { image } = await decoder.decode();
    return { image, width: image.displayWidth, height: image.displayHeight };
  } finally {
    decoder.close();
  }
}

async function decodeWhole(/** @type {Blob} */ file) {
  const image = await createImageBitmap(file);
  return { image, width: image.width, height: image.height };
}

/** By halves at most, since a browser that shrinks further in one go may skip thin lines. */
function shrink(/** @type {CanvasImageSource} */ source, /** @type {Size} */ { width, height }, /** @type {number} */ side) {
  const goal = Math.min(1, side / Math.max(width, height));
  for (let scale = Math.max(goal, 0.5); ; scale = Math.max(goal, scale / 2)) {
    const [across, down] = [width, height].map((length) => Math.max(1, Math.round(length * scale)));
    const canvas = new OffscreenCanvas(across, down);
    const context = /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext("2d", { willReadFrequently: true }));
    context.drawImage(source, 0, 0, across, down);
    if (scale === goal) return context;
    source = canvas;
  }
}

/**
 * The pixels of a file, shrunk to at most `side` each way, and a preview.
 * For a picture that is too large it gives the limit in megapixels, and for a damaged one `null`.
 * @param {string} address
 * @param {number} width As its header has it.
 * @param {number} height
 * @param {number} side
 */
export async function decode(address, width, height, side) {
  /** @type {Decoded | undefined} */
  let decoded;
  try {
    const file = await (await fetch(address)).blob();
    const canShrink = "ImageDecoder" in self && (await isJpeg(file));
    if (!canShrink && width * height > MOST_WHOLE_MEGAPIXELS * 1e6) {
      return MOST_WHOLE_MEGAPIXELS;
    }
    decoded = await (canShrink ? decodeSmall(file, [width, height], side) : decodeWhole(file));
    const picture = shrink(decoded.image, decoded, side);
    const preview = shrink(picture.canvas, picture.canvas, PREVIEW_SIDE);
    return [picture, preview].map((it) => it.getImageData(0, 0, it.canvas.width, it.canvas.height));
  } catch {
    return null;
  } finally {
    decoded?.image.close();
  }
}
