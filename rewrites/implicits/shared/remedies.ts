/** The remedy where no edit would give a better definition. */
export const KEEP_IT = "keep it as it is: Scala 3 accepts `implicit`";
