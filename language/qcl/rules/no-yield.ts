import { t } from '../../i18n';
import type { Flow } from '../flow/flow';
import type { Node } from '../flow/graph';
import { isLive } from '../flow/interpreter';
import { type Seed, seedsAfter, solve } from '../flow/solve';
import type { State } from '../flow/state';
import { assignedBy } from '../semantics/instructions';
import type { VariableSymbol } from '../semantics/model';
import type { Statement } from '../syntax/ast';
import { walkExpression } from '../syntax/walk';
import { indentOf, indentStep, linesBefore } from './support/edits';
import type { Report } from './support/report';

/** Judges the instruction, if it closes a loop, by what follows once control has gone back. */
export function checkLoop(index: number, flow: Flow, report: Report): void {
  const { op, statement, hidden } = flow.code.instructions[index];
  if (op === 'call' || op === 'return' || !statement) return;
  const nodes = flow.nodesOf(index);
  if (nodes.length === 0 || !nodes.every((node) => node.late && node.next.some((next) => next.order <= node.order)))
    return;
  const returns = nodes.flatMap((node) =>
    seedsAfter(flow.task, node, flow.states.get(node) as State).filter(
      ([head, state]) => state && head.order <= node.order,
    ),
  );
  if (returns.length === 0) return;
  const certain = returns.every((seed) => spins(seed, flow));
  if (
    !certain &&
    !returns.every(([head]) => nodes.some(({ order }) => order === head.loopEnd) && spinsWhenIdle(head, flow))
  )
    return;

  const { syntax } = flow.unit;
  const head = returns[0][0].instruction.statement as Statement;
  const isBlock = hidden && (statement.kind === 'endwhile' || statement.kind === 'next');
  const indent = indentOf(syntax, statement.line) + (isBlock ? indentStep(syntax) : '');
  const wait = { title: t('Insert {0}', 'WAIT 1'), edits: [linesBefore(syntax, statement.line, ['WAIT 1'], indent)] };
  const message = certain
    ? t('This loop never ends and never yields, so no other task runs again. Put a WAIT in it, or let it end.')
    : t('This loop has no WAIT. It yields only after sending a command, so no other task runs while it sends none.');
  report.report('no-yield', isBlock ? head : statement, message, {
    severity: certain ? undefined : 'information',
    related: isBlock || head === statement ? [] : [report.place(head, t('The loop starts here.'))],
    fixes: isBlock || statement.kind === 'jump' ? [wait] : [],
  });
}

function spins(seed: Seed, flow: Flow): boolean {
  const { task, budget } = flow;
  const [head] = seed;
  const isOutside = ({ order }: Node): boolean => order < head.order || order > head.loopEnd;
  const escapes = (node: Node, state: State): boolean => {
    if (mayPause(node, state, flow)) return true;
    const leaves =
      node.next.some(isOutside) && seedsAfter(task, node, state).some(([next, after]) => after && isOutside(next));
    return leaves && !(node === head && isTestFixed(head, flow));
  };
  return (
    !!budget &&
    !!solve(task, [seed], budget, (node, state) =>
      isOutside(node) ? 'skip' : escapes(node, state) ? 'quit' : 'follow',
    )
  );
}

/** A main loop that has lost its WAIT: only a read after a command parks it, and some pass sends no command. */
function spinsWhenIdle(head: Node, { graph, unit }: Flow): boolean {
  const isInside = ({ order }: Node): boolean => order >= head.order && order <= head.loopEnd;
  for (let order = head.order; graph && order <= head.loopEnd; order++) {
    const { instruction, next, ends } = graph.nodes[order];
    const { op } = instruction;
    const mayStop = op === 'command' && unit.commands.get(instruction.command)?.kind !== 'device';
    if (ends || mayStop || op === 'wait' || op === 'library' || op === 'unknown' || !next.every(isInside)) return false;
  }
  const idle = new Set([head]);
  for (const { instruction, next } of idle) {
    if (instruction.op === 'command') continue;
    if (next.includes(head)) return true;
    for (const node of next) idle.add(node);
  }
  return false;
}

/** A library function may wait inside. */
function mayPause(node: Node, state: State, { task }: Flow): boolean {
  const { op } = node.instruction;
  return op === 'library' || op === 'unknown' || node.ends || task.mayYield(node, state);
}

/** Whether the test at a loop's head reads only what the loop leaves alone, so that it comes out as it did before. */
function isTestFixed(head: Node, flow: Flow): boolean {
  const { unit, graph, states, budget } = flow;
  if (head.instruction.op !== 'branch' || !graph) return false;
  const read = new Set<VariableSymbol>();
  let fixed = true;
  walkExpression(head.instruction.condition, (part) => {
    const named = part.kind === 'reference' ? unit.resolutions.get(part) : undefined;
    if (named?.kind === 'variable' && !isLive(named.symbol)) read.add(named.symbol);
    else if (part.kind === 'opaque' || (named && named.kind !== 'constant')) fixed = false;
  });
  for (let order = head.order + 1; fixed && order <= head.loopEnd; order++) {
    const node = graph.nodes[order];
    const state = states.get(node);
    const target = assignedBy(unit, node.instruction);
    const changes = target?.kind === 'unknown' || (target?.kind === 'variable' && read.has(target.symbol));
    const isEntered = node.previous.some((before) => before.order < head.order || before.order > head.loopEnd);
    fixed = !!budget?.spend(0.1) && !changes && !isEntered && !(state && mayPause(node, state, flow));
  }
  return fixed;
}
