import { hash, randomBytes, timingSafeEqual } from "node:crypto";

export function newToken(): string {
  return randomBytes(32).toString("base64url");
}

/** 256 random bits cannot be guessed, so a quick hash is enough. */
export function hashToken(token: string): string {
  return hash("sha256", token);
}

export function sameToken(a: string, b: string): boolean {
  return timingSafeEqual(hash("sha256", a, "buffer"), hash("sha256", b, "buffer"));
}
