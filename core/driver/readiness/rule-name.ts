/** The rule that the build's to-dos are reported under, and that `--skip` turns them off with. */
export const READINESS_RULE = "scala2-only";
