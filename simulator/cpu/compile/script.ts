import { kept } from '../../../language/maps';

/** JavaScript source. Only `js` and a Script make one, so nothing but numbers and our own fixed text can be in it. */
export class Js {
  private constructor(readonly text: string) {}

  static of(fixed: TemplateStringsArray, ...parts: readonly (Js | number | readonly Js[])[]): Js {
    return new Js(fixed.reduce((text, piece, place) => text + textOf(parts[place - 1]) + piece));
  }
}

export const js = Js.of;

function textOf(part: Js | number | readonly Js[]): string {
  if (part instanceof Js) return part.text;
  if (typeof part !== 'number') return part.map(({ text }) => text).join('\n');
  return part < 0 ? `(${part})` : String(part);
}

/** Compiles source that reaches objects and functions of ours by number. */
export class Script {
  private readonly linked = new Map<object, Js>();

  /** An identifier for the value. */
  link(value: object): Js {
    return kept(this.linked, value, () => js`x${this.linked.size}`);
  }

  /** They are bound as constants, which lets the engine fold each one into the machine code. */
  evaluate(expression: Js): unknown {
    const bindings = [...this.linked.values()].map((name, place) => js`const ${name} = linked[${place}];`);
    const body = js`'use strict'; ${bindings} return ${expression};`;
    return new Function('linked', body.text)([...this.linked.keys()]);
  }
}
