// @ts-nocheck
// Packs several dropped files into one uncompressed zip, the form in which the gateway takes a folder.

const CRC_TABLE = Array.from({ length: 256 }, (_, byte) =>
  Array.from({ length: 8 }).reduce((crc) => (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0), byte));
const UTF8_NAMES = 0x800;

function crc32(bytes) {
  return ~bytes.reduce((crc, byte) => CRC_TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8), -1);
}

const two = (value) => [value & 0xff, (value >>> 8) & 0xff];
const four = (value) => [...two(value), ...two(value >>> 16)];

export async function zip(files) {
  const parts = [];
  const directory = [];
  let offset = 0;
  for (const file of files) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const name = new TextEncoder().encode(file.name);
    const common = [...two(20), ...two(UTF8_NAMES), ...two(0), ...two(0), ...two(0x21), ...four(crc32(bytes)),
      ...four(bytes.length), ...four(bytes.length), ...two(name.length), ...two(0)];
    const header = Uint8Array.from([...four(0x04034b50), ...common, ...name]);
    directory.push(...four(0x02014b50), ...two(20), ...common, ...new Uint8Array(10), ...four(offset), ...name);
    parts.push(header, bytes);
    offset += header.length + bytes.length;
  }
  const end = [...four(0x06054b50), ...four(0), ...two(files.length), ...two(files.length), ...four(directory.length),
    ...four(offset), ...two(0)];
  return new Blob([...parts, Uint8Array.from([...directory, ...end])]);
}
