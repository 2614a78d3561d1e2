export function hashOf(content: Uint8Array | string): string {
  // Loaded on first use: it takes milliseconds, and many threads never hash.
  return process.getBuiltinModule("node:crypto").hash("sha256", content, "base64url");
}
