import { BlockList, isIP } from "node:net";

/** Private, loopback, link-local, shared, documentation, multicast and reserved; last, Azure's platform address. */
const NOT_PUBLIC_V4 = [
  "0.0.0.0/8",
  "10.0.0.0/8",
  "100.64.0.0/10",
  "127.0.0.0/8",
  "169.254.0.0/16",
  "172.16.0.0/12",
  "192.0.0.0/24",
  "192.0.2.0/24",
  "192.88.99.0/24",
  "192.168.0.0/16",
  "198.18.0.0/15",
  "198.51.100.0/24",
  "203.0.113.0/24",
  "224.0.0.0/3",
  "168.63.129.16/32",
];

/** An IPv4 address in IPv6 form, mapped or behind NAT64, is as public as the address that it carries. */
const CARRIERS = ["::ffff:", "64:ff9b::"];
/** Within global unicast: protocol assignments (Teredo among them), documentation, and 6to4. */
const NOT_PUBLIC_V6 = ["2001::/23", "2001:db8::/32", "2002::/16", "3fff::/20"];

function listOf(ranges: readonly string[]): BlockList {
  const list = new BlockList();
  for (const range of ranges) {
    const [address = "", bits] = range.split("/");
    list.addSubnet(address, Number(bits), address.includes(":") ? "ipv6" : "ipv4");
  }
  return list;
}

function carried(range: string): string[] {
  const [address, bits] = range.split("/");
  return CARRIERS.map((prefix) => `${prefix}${address}/${96 + Number(bits)}`);
}

const routedV6 = listOf(["2000::/3", ...carried("0.0.0.0/0")]);
const notPublic = listOf([...NOT_PUBLIC_V4, ...NOT_PUBLIC_V4.flatMap(carried), ...NOT_PUBLIC_V6]);

export function isPublicAddress(address: string): boolean {
  const family = isIP(address);
  if (family === 4) return !notPublic.check(address, "ipv4");
  return family === 6 && routedV6.check(address, "ipv6") && !notPublic.check(address, "ipv6");
}
