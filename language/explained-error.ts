/** A failure that is the user's to mend. Its message, in their language, says all that they need. */
export class ExplainedError extends Error {}
