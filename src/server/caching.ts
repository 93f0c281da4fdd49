/** For what never changes. Only a day, so that a corrected result still reaches users. */
export const CACHED = "public, max-age=86400, immutable";
