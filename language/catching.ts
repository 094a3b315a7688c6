type Kind<Failure> = abstract new (...args: never[]) => Failure;

/** What `work` gives, or what it throws if that is of the expected kind. Any other is a fault of ours, and goes on up. */
export function catching<Failure, Value>(kind: Kind<Failure>, work: () => Value): Value | Failure {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof kind) return thrown;
    throw thrown;
  }
}

/** The same, where the reason is of no interest. */
export function ignoring<Value>(kind: Kind<unknown>, work: () => Value): Value | undefined {
  const result = catching(kind, work);
  return result instanceof kind ? undefined : (result as Value);
}
