// A unit's control flow, with a copy of each SUB for each call, so that one caller's knowledge does not blur another's.
import { STATEMENTS_PER_TICK, successorsOf, type Code, type Instruction } from '../semantics/instructions';

export interface Node {
  /** Of its instruction. */
  readonly index: number;
  readonly instruction: Instruction;
  /** For a branch: where it holds, then where it fails. For a switch: each case, then the default. */
  next: Node[];
  previous: Node[];
  /** Every edge leads to a higher number, except one that closes a loop. */
  order: number;
  /** For the head of a loop: the highest order from which an edge comes back. Otherwise -1. */
  loopEnd: number;
  /** The turn may by now be so long that a tick passes after this statement. */
  late: boolean;
  /** The task may finish here. */
  ends: boolean;
}

export interface Graph {
  /** In order; the task starts at the first. */
  readonly nodes: readonly Node[];
}

interface Context {
  readonly nodes: Map<number, Node>;
  readonly parent?: Context;
  readonly target?: number;
  readonly depth: number;
  /** The calls that come back, and the instructions that return to them. */
  readonly calls: { readonly context: Context; readonly index: number }[];
  readonly returns: Node[];
}

const DEEPEST_COPY = 8;

const NONE: Node[] = [];

/** Most lists hold one or two nodes, and `push` would reserve room for many more in each. */
export function extended(nodes: Node[] | undefined, node: Node): Node[] {
  if (!nodes || nodes.length < 2) return nodes?.length ? [nodes[0], node] : [node];
  nodes.push(node);
  return nodes;
}

/** With `upToWaits`, nothing follows a WAIT. Undefined for a unit so tangled that its graph would be many times its size. */
export function graphOf(code: Code, upToWaits = false): Graph | undefined {
  return new Builder(code.instructions, upToWaits).build();
}

class Builder {
  /** Nodes whose edges are still to be made, and the context of each. */
  private readonly work: Node[] = [];
  private readonly contexts: Context[] = [];
  /** Past the budget for copies, and in recursion, all calls of a SUB share one context. */
  private readonly shared = new Map<number, Context>();
  private size = 0;

  constructor(
    private readonly instructions: readonly Instruction[],
    private readonly upToWaits: boolean,
  ) {}

  build(): Graph | undefined {
    const entry = this.node({ nodes: new Map(), depth: 0, calls: [], returns: [] }, 0);
    for (let node = this.work.pop(); node; node = this.work.pop()) {
      this.connect(node, this.contexts.pop() as Context);
      if (this.size > 16 * this.instructions.length + 20_000) return undefined;
    }
    const nodes = inOrder(entry);
    markLate(nodes);
    return { nodes };
  }

  private node(context: Context, index: number): Node {
    let node = context.nodes.get(index);
    if (node) return node;
    const instruction = this.instructions[index];
    node = { index, instruction, next: NONE, previous: NONE, order: -1, loopEnd: -1, late: true, ends: false };
    context.nodes.set(index, node);
    this.work.push(node);
    this.contexts.push(context);
    return node;
  }

  private link(from: Node, context: Context, index: number): void {
    const to = this.node(context, index);
    from.next = extended(from.next, to);
    to.previous = extended(to.previous, from);
    this.size++;
  }

  private connect(node: Node, context: Context): void {
    const { instruction, index } = node;
    if (instruction.op === 'wait' && this.upToWaits) return;
    if (instruction.op === 'call') {
      const inner = this.contextOf(instruction.target, context);
      inner.calls.push({ context, index: index + 1 });
      this.link(node, inner, instruction.target);
      for (const exit of inner.returns) this.link(exit, context, index + 1);
    } else if (instruction.op === 'return' && context.target !== undefined) {
      context.returns.push(node);
      for (const call of context.calls) this.link(node, call.context, call.index);
    } else {
      for (const target of successorsOf(instruction, index)) this.link(node, context, target);
      node.ends = node.next.length === 0;
    }
  }

  private contextOf(target: number, caller: Context): Context {
    let copies = caller.depth < DEEPEST_COPY && this.size < 4 * this.instructions.length + 2000;
    for (let outer: Context | undefined = caller; outer && copies; outer = outer.parent)
      copies = outer.target !== target;
    const own: Context = { nodes: new Map(), target, parent: caller, depth: caller.depth + 1, calls: [], returns: [] };
    if (copies) return own;
    if (!this.shared.has(target)) this.shared.set(target, { ...own, depth: DEEPEST_COPY });
    return this.shared.get(target) as Context;
  }
}

/** Reverse postorder. The edge that leads furthest down is walked first, which puts a loop's body before what follows it. */
function inOrder(entry: Node): Node[] {
  const destination = ({ instruction, index }: Node): number =>
    instruction.op === 'jump' ? instruction.target : index;
  const edgesOf = ({ next }: Node): Node[] =>
    next.length < 2 ? next.slice() : next.toSorted((a, b) => destination(a) - destination(b));
  const finished: Node[] = [];
  const [stack, unwalked] = [[entry], [edgesOf(entry)]];
  entry.order = 0;
  while (stack.length > 0) {
    const next = unwalked[stack.length - 1].pop();
    if (!next) {
      finished.push(stack.pop() as Node);
      unwalked.pop();
    } else if (next.order < 0) {
      next.order = 0;
      stack.push(next);
      unwalked.push(edgesOf(next));
    }
  }
  const nodes = finished.reverse();
  nodes.forEach((node, order) => (node.order = order));
  for (const node of nodes) for (const next of node.next) if (next.order <= node.order) next.loopEnd = node.order;
  return nodes;
}

const isWait = (node: Node): boolean => node.instruction.op === 'wait';

/** By the longest path since a WAIT. Nodes in or after a loop with no WAIT are never reached here, and stay late. */
function markLate(nodes: readonly Node[]): void {
  const awaited = nodes.map((node) => (isWait(node) ? 0 : node.previous.length));
  const spent = new Int32Array(nodes.length);
  const ready = nodes.filter((node) => awaited[node.order] === 0);
  for (let node = ready.pop(); node; node = ready.pop()) {
    const count = spent[node.order] + 1;
    node.late = count >= STATEMENTS_PER_TICK;
    for (const next of node.next) {
      if (isWait(next)) continue;
      spent[next.order] = Math.max(spent[next.order], count);
      if (--awaited[next.order] === 0) ready.push(next);
    }
  }
}
