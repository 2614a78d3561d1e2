// Preloaded into a command: writes its peak resident size, in bytes, when it ends.
const { writeFileSync } = require("node:fs");

process.on("exit", () => writeFileSync(process.env.MEMORY_PROBE_FILE, String(process.resourceUsage().maxRSS * 1024)));
