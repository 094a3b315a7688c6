import { describe, expect, it } from 'vitest';
import type { Expression } from '../../../../language/qcl/syntax/ast';
import { parseExpressionText } from '../../../../language/qcl/syntax/fragments';
import { expectInTask, expectMarked } from '../marked';

function bracketed(node: Expression): string {
  if (node.kind === 'binary') return `(${bracketed(node.left)} ${node.operator} ${bracketed(node.right)})`;
  if (node.kind === 'unary') return `(${node.operator} ${bracketed(node.operand)})`;
  if (node.kind === 'group') return bracketed(node.inner);
  return node.kind === 'reference'
    ? node.path.map((word) => word.text).join(':')
    : String('value' in node && node.value);
}

it.each([
  ['NOT a AND b', '((NOT a) AND b)'],
  ['a - b - c * d', '((a - b) - (c * d))'],
  ['a OR b AND c ORB d XORB e ANDB f EQ g LT h + i', '(a OR (b AND (c ORB (d XORB (e ANDB (f EQ (g LT (h + i))))))))'],
  ['a == b != c <> !d', '(((a EQ b) NEQ c) NEQ (NOT d))'],
  ['a <= b >= - 100', '((a LE b) GE (NEG 100))'],
  ['0004 + &HFF + 0x10 + 2e3 + 1.5', '((((4 + 255) + 16) + 2000) + 1.5)'],
  ['Dac.in + Dac:out', '(Dac:in + Dac:out)'],
  ['neg + NEG neg', '(neg + (NEG neg))'],
])('reads %s as %s', (text, expected) => expect(bracketed(parseExpressionText(text) as Expression)).toBe(expected));

describe('a task', () => {
  it('may use every statement, in any letter case', () =>
    expectInTask(`
      init axis
      Axis.START
      Main:
      if(go)
        SETOUT lamp
      ElseIf ready and not go
        resout LAMP
      ELSE
        nop
      ENDIF
      WHILE speed LT Ten
        BREAK
      ENDWHILE
      FOR (speed = 1, speed LE 4, 1)
        list[speed] = length[1, speed]
      NEXT
      SWITCH speed
      CASE 1
        VC10Calendar(list, Axis, Recipes, "text; not a comment")
      DEFAULT
        SUSPEND
      ENDSWITCH
      CALL after
      RESTART T
      WAIT A_LOOP
      JUMP MAIN
      END
      SUB after
        RETURN
      ENDSUB`));

  it('may name its variables as we name keywords', () =>
    expectInTask(`
      GLOBAL
        next L
        pointer L
        step L
      BEGIN
        next = pointer + step
        pointer = next
      END`));

  it('reports each faulty line, and spares the lines after it', () =>
    expectInTask(`
      IF go THEN
            ^^^^ syntax: no THEN
        speed = (1 + 2
                     ^ syntax: Expected ")"
        speed = 1 2
                  ^ syntax: should end here
      ENDIF
      WHILE speed = 1
                  ^ syntax: write EQ
        speed = 3 $ 4
                  ^ syntax: no meaning
      ENDWHILE
      WIAT go
      ^^^^ syntax: Did you mean WAIT?
      speed =
            ^ syntax: Expected a value`));

  it('reports blocks that do not pair up, at the line that lacks its partner', () =>
    expectInTask(`
      WHILE go
        IF ready
        ^^^^^^^^ syntax: has no ENDIF
      ENDWHILE
      ELSE
      ^^^^ syntax: belongs to no IF
      BREAK
      ^^^^^ syntax: outside any
      IF go
      ELSE
      ELSEIF ready
      ^^^^^^^^^^^^ syntax: its ELSE already
      ENDIF`));

  it('may have one DEFAULT in a SWITCH', () =>
    expectInTask(`
      SWITCH speed
      DEFAULT
      CASE 1
      DEFAULT
      ^^^^^^^ syntax: has a DEFAULT already
      ENDSWITCH`));

  it("may not name a member of a plain array's element", () =>
    expectInTask(`
      speed = list[2].x
              ^^^^^^^^^ syntax: follow the index
      list[2].x = 1
      ^^^^^^^^^ syntax: follow the index`));

  it('gets one notice for a construct that we do not know, and no errors for its names', () =>
    expectMarked({
      'M.CNF': `
        STRUCT Point
        ^^^^^^ unsupported
          x L
        ENDSTRUCT
        GLOBAL
          origin Point
          total L`,
      'T.MOD': `
        total = origin.x + Twice(total)
        origin.x = 1
        END
        FUNC Twice
        ^^^^ unsupported
          anything ## goes
        ENDFUNC`,
    }));
});
