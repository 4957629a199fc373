/** What a pad's buttons look like. */
export type PadFamily = 'xbox' | 'playstation' | 'nintendo' | 'generic';

export const PAD_FAMILIES: readonly PadFamily[] = ['xbox', 'playstation', 'nintendo', 'generic'];

/** By USB vendor id. */
const VENDORS: Readonly<Record<number, PadFamily>> = { 0x045e: 'xbox', 0x054c: 'playstation', 0x057e: 'nintendo' };

const NAMES: readonly (readonly [RegExp, PadFamily])[] = [
  [/x-?box|xinput/i, 'xbox'],
  [/playstation|dual ?shock|dual ?sense|\bps[345]\b/i, 'playstation'],
  [/nintendo|joy-?con|\bswitch\b|^pro controller/i, 'nintendo'],
];

/** Chrome ends an id with "Vendor: 054c Product: 09cc)". Firefox starts it with "054c-09cc-", on a Mac without the zeros. */
const CHROME_VENDOR = /\bVendor: ([\da-f]{4}) Product:/i;
const FIREFOX_IDS = /^([\da-f]{1,4})-[\da-f]{1,4}-/i;

/** Safari gives no vendor, and other makers copy these layouts, so the name decides where the vendor does not. */
export function familyOfId(id: string): PadFamily {
  const vendor = (CHROME_VENDOR.exec(id) ?? FIREFOX_IDS.exec(id))?.[1];
  const name = id.replace(FIREFOX_IDS, '');
  return VENDORS[parseInt(vendor ?? '', 16)] ?? NAMES.find(([pattern]) => pattern.test(name))?.[1] ?? 'generic';
}
