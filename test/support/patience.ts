/** For `expect.poll`, on a busy machine. */
export const PATIENT = { timeout: 60_000, interval: 5 };
