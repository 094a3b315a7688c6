import type { DebugProtocol } from '@vscode/debugprotocol';
import { t } from '../../../language/i18n';
import { UserError } from '../../machine/user-error';
import { type Cell, cellIfAny, nameOf } from '../runtime/values/cell';
import { typedValue } from '../runtime/console/statements';
import { shownCell } from '../runtime/values/live-view';
import { assignment } from '../runtime/interventions';
import { type Branch, childNamed, childrenOf, type Node, scopesOf } from '../runtime/values/tree';
import type { Client } from './client';
import type { Debuggee } from './debuggee';
import type { Handlers } from './handlers';

export type Presented = Omit<DebugProtocol.Variable, 'name'>;

/** The Variables view. A reference names a branch for the whole session, so it is good while the machine runs. */
export class Variables {
  private branches: Branch[] = [];
  private readonly references = new Map<string, number>();
  private owner?: object;

  constructor(
    private readonly client: Client,
    private readonly debuggee: Debuggee,
  ) {}

  handlers(): Handlers {
    return {
      scopes: ({ frameId }: DebugProtocol.ScopesArguments): DebugProtocol.ScopesResponse['body'] => ({
        scopes: scopesOf(this.debuggee.runtime.machine, this.debuggee.unitOfFrame(frameId)).map((branch) => ({
          name: branch.label,
          variablesReference: this.reference(branch),
          expensive: false,
        })),
      }),
      variables: (args: DebugProtocol.VariablesArguments) => ({ variables: this.list(args) }),
      setVariable: ({ variablesReference, name, value }: DebugProtocol.SetVariableArguments) => {
        const branch = this.branch(variablesReference);
        const cell = childNamed(branch, name)?.cell;
        if (!cell) throw new UserError(t('{0} is not a single value.', name));
        return this.assign(cell, value, branch.task);
      },
      dataBreakpointInfo: (args: DebugProtocol.DataBreakpointInfoArguments) => this.dataBreakpointInfo(args),
    };
  }

  /** `text` is an expression, or a value as it is shown. */
  assign(cell: Cell, text: string, task: number | undefined): Presented {
    const { runtime } = this.debuggee;
    runtime.give((machine) => assignment(machine, cell, typedValue(machine, cell, text, task)));
    this.debuggee.edited();
    return this.present({ label: '', cell });
  }

  present(node: Node): Presented {
    const { machine } = this.debuggee.runtime;
    if (!node.cell) {
      const paged = node.length !== undefined && this.client.options.supportsVariablePaging !== false;
      return {
        value: node.summary ?? '',
        variablesReference: this.reference(node),
        evaluateName: node.expression,
        indexedVariables: paged ? node.length : undefined,
        presentationHint: { attributes: ['readOnly'] },
      };
    }
    const { variable } = node.cell;
    return {
      value: shownCell(machine, node.cell) + (node.remark ? `  # ${node.remark}` : ''),
      type: variable.description ? `${variable.type}: ${variable.description}` : variable.type,
      variablesReference: 0,
      evaluateName: nameOf(node.cell),
      presentationHint: variable.write ? undefined : { attributes: ['readOnly'] },
    };
  }

  private list({
    variablesReference,
    filter,
    start,
    count,
  }: DebugProtocol.VariablesArguments): DebugProtocol.Variable[] {
    const branch = this.branch(variablesReference);
    if (filter && filter !== (branch.length === undefined ? 'named' : 'indexed')) return [];
    return childrenOf(branch, start, count).map((node) => ({ name: node.label, ...this.present(node) }));
  }

  private dataBreakpointInfo({
    variablesReference,
    name,
    frameId,
  }: DebugProtocol.DataBreakpointInfoArguments): DebugProtocol.DataBreakpointInfoResponse['body'] {
    const { debuggee } = this;
    const listed = variablesReference ? childNamed(this.branch(variablesReference), name)?.cell : undefined;
    const cell = listed ?? cellIfAny(debuggee.runtime.machine.names, name, debuggee.unitOfFrame(frameId));
    if (!cell) return { dataId: null, description: t('{0} is not a single value.', name) };
    return { dataId: nameOf(cell), description: nameOf(cell), accessTypes: ['write'], canPersist: true };
  }

  private reference(branch: Branch): number {
    this.followRestart();
    const reference = this.references.get(branch.key) ?? this.branches.push(branch);
    this.references.set(branch.key, reference);
    return reference;
  }

  private branch(reference: number): Branch {
    this.followRestart();
    const branch = this.branches[reference - 1] as Branch | undefined;
    if (!branch) throw new UserError(t('These values are no longer available.'));
    return branch;
  }

  private followRestart(): void {
    if (this.owner === this.debuggee.runtime) return;
    this.owner = this.debuggee.runtime;
    this.branches = [];
    this.references.clear();
  }
}
