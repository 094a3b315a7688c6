/** By command. A handler gives the response's body, or throws. */
export type Handlers = Readonly<Record<string, (args: never) => unknown>>;
