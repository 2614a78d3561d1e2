import { createHash } from "node:crypto";

export function hashOf(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("base64url");
}
