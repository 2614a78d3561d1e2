export default {
  testMatch: ["<rootDir>/**/__tests__/**/*.test.ts", "<rootDir>/examples/**/*.test.cjs"],
  transform: { "\\.ts$": "<rootDir>/scripts/jest-transform.cjs" },
  // Most of the time goes to the commands that the tests start, so no core is kept free for jest itself.
  maxWorkers: "100%",
  testTimeout: 120_000,
};
