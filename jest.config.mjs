export default {
  testMatch: ["<rootDir>/**/__tests__/**/*.test.ts", "<rootDir>/examples/**/*.test.cjs"],
  transform: { "\\.ts$": "<rootDir>/scripts/jest-transform.cjs" },
  testTimeout: 120_000,
};
