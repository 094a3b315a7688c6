import type { Field } from '../../../catalogue/description';
import type { DeviceSymbol, Scope, VariableSymbol } from '../../semantics/model';
import type { FieldSyntax } from '../../syntax/ast';

/** An address or an interrupt line in a declaration. */
export interface Connection {
  readonly owner: VariableSymbol | DeviceSymbol;
  readonly given: FieldSyntax;
  /** For a device whose fields are known and rightly counted. */
  readonly field?: Field;
}

export function connectionsOf(scope: Scope): Connection[] {
  return [...scope.symbols.values()].flatMap((owner): Connection[] => {
    if (owner.kind === 'variable')
      return owner.declaration.address ? [{ owner, given: owner.declaration.address }] : [];
    if (owner.kind !== 'device') return [];
    const fields = owner.type?.description.fields;
    const counted = fields?.length === owner.fields.length ? fields : undefined;
    return owner.fields.map((given, place) => ({ owner, given, field: counted?.[place] }));
  });
}
