import { ExplainedError } from '../../language/explained-error';

/** What a machine cannot do as it was asked, such as a watch of a name that it does not have. */
export class UserError extends ExplainedError {}
