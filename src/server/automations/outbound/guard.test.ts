import { expect, test } from "vitest";
import { Guard } from "./guard.ts";
import { isPublicAddress } from "./public-address.ts";

// Both are pure functions: nothing here opens a socket or asks DNS.

const words = (text: string) => text.trim().split(/\s+/);

test.each(
  words(`0.0.0.0 0.255.255.255 10.0.0.0 10.255.255.255 100.64.0.0 100.127.255.255 127.0.0.1 127.255.255.255
    169.254.0.0 169.254.169.254 168.63.129.16 172.16.0.0 172.31.255.255 192.0.0.192 192.0.2.1 192.168.0.0 192.168.255.255
    198.18.0.0 198.19.255.255 198.51.100.1 203.0.113.1 224.0.0.1 240.0.0.1 255.255.255.255
    :: ::1 ::127.0.0.1 ::ffff:127.0.0.1 ::ffff:a00:1 ::ffff:0:a00:1 64:ff9b::a9fe:a9fe 64:ff9b:1::1 100::1 2001::1
    2001:db8::1 2002:7f00:1:: 3fff::1 fc00::1 fd00:ec2::254 fe80::1 fe80::1%eth0 fec0::1 ff02::1 example.com 1.2.3`),
)("%s is not public", (address) => expect(isPublicAddress(address)).toBe(false));

test.each(
  words(`1.0.0.0 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 126.255.255.255 128.0.0.0 169.253.255.255 169.255.0.0
    172.15.255.255 172.32.0.0 192.167.255.255 192.169.0.0 198.17.255.255 198.20.0.0 223.255.255.255
    ::ffff:11.0.0.1 64:ff9b::b00:1 2001:200::1 2600::1 2a00::1`),
)("%s is public", (address) => expect(isPublicAddress(address)).toBe(true));

test.each([
  ["", "https://example.com/hook", undefined],
  ["", "ftp://example.com/", "invalid_url"],
  ["", "example.com", "invalid_url"],
  ["", "http://2130706433/", "address_refused"],
  ["", "http://0x7f.1/", "address_refused"],
  ["", "http://[::ffff:127.0.0.1]/", "address_refused"],
  ["", "http://example.com@10.0.0.1/", "address_refused"],
  ["", "http://app.LOCALHOST./", "address_refused"],
  ["LocalHost, 10.0.0.5", "http://localhost:3000/", undefined],
  ["10.0.0.5", "http://10.0.0.50/", "address_refused"],
  ["10.0.0.5:443", "https://10.0.0.5/", undefined],
  ["10.0.0.5:443", "http://10.0.0.5/", "address_refused"],
  ["0:0::1", "http://[::1]:81/", undefined],
  ["[::1]:81", "http://[::1]:81/", undefined],
])("with %j listed, %s gives %s", (allow, url, reason) => {
  expect(new Guard(allow).problemWith(url)?.reason).toBe(reason);
});

test.each(["http://intranet", "10.0.0.0/8", "*"])("%s is refused as a listed host", (entry) => {
  expect(() => new Guard(entry)).toThrow(`DRAGOMAN_OUTBOUND_ALLOW must list hosts`);
});
