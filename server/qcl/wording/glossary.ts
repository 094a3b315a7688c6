// What the words of the language mean, for hovers and completion. The texts are Markdown.
import { t } from '../../../language/i18n';
import type { ValueType } from '../../../language/qcl/values';
import { DEFAULT_WAIT_MS } from '../../../language/qtest/ast';
import { showDuration } from '../../../language/qtest/duration';

/** How a word is used, and what it does. */
export type Entry = readonly [usage: string, meaning: () => string];
export type Glossary = ReadonlyMap<string, Entry>;

/** Each entry is found by the first word of its usage that is in capitals. */
function glossary(...entries: Entry[]): Glossary {
  return new Map(entries.map((entry) => [/\b[A-Z_]{2,}\b/.exec(entry[0])?.[0] ?? entry[0], entry]));
}

export const SECTIONS = glossary(
  ['CONST', () => t('Constants. Each line is a name and its value.')],
  ['SYSTEM', () => t('Variables that keep their value at power-off. Each line is a name and a type.')],
  ['GLOBAL', () => t('Variables that start at 0. Each line is a name and a type.')],
  ['ARRSYS', () => t('Arrays that keep their values at power-off. Each line is a name, a type and a count.')],
  ['ARRGBL', () => t('Arrays that start at 0. Each line is a name, a type and a count.')],
  ['TIMER', () => t('Timers. Each line is a name.')],
  ['DATAGROUP', () => t('A table of recipes that is kept at power-off. Its name comes next, and then `DATAPROGRAM`.')],
  ['BUS', () => t('The cards in the controller. Each line is a slot, a card and its version.')],
  ['INPUT', () => t('Digital inputs. Each line is a name, a type and an address.')],
  ['OUTPUT', () => t('Digital outputs. Each line is a name, a type and an address.')],
  ['INTDEVICE', () => t('Devices. Each line is a name, a type, and the fields of that type.')],
);

export const DATA_GROUP_WORDS = glossary(
  ['DATAPROGRAM', () => t('The number of recipes comes next, and then the variables that each recipe has once.')],
  ['STEP', () => t('The number of steps comes next, and then the variables that each step of a recipe has.')],
);

export const SHARING = glossary(
  ['IN', () => t('Other units may write it.')],
  ['OUT', () => t('Other units may read it.')],
  ['INOUT', () => t('Other units may read and write it.')],
);

export const END_OF_CONFIGURATION = glossary(['END', () => t('Closes the configuration. Nothing after it is read.')]);

export const STATEMENTS = glossary(
  ['IF x', () => t('Runs the lines that follow when `x` is not 0. There is no THEN.')],
  ['ELSEIF x', () => t('Runs the lines that follow when no branch above ran and `x` is not 0.')],
  ['ELSE', () => t('Runs the lines that follow when no branch above ran.')],
  ['ENDIF', () => t('Closes {0}.', '`IF`')],
  ['WHILE x', () => t('Repeats its lines while `x` is not 0. Other tasks run only when it reaches a `WAIT`.')],
  ['ENDWHILE', () => t('Closes {0}.', '`WHILE`')],
  [
    'FOR (i = 1, i LE n, 1)',
    () =>
      t('Sets the variable, then repeats up to `NEXT` while the condition holds, adding the third field each time.'),
  ],
  ['NEXT', () => t('Closes {0}.', '`FOR`')],
  ['BREAK', () => t('Leaves the innermost loop.')],
  ['SWITCH x', () => t('Runs the one `CASE` that has the value of `x`.')],
  ['CASE k', () => t('The lines for this value. They do not run on into the next case.')],
  ['DEFAULT', () => t('The lines for a value that no `CASE` has.')],
  ['ENDSWITCH', () => t('Closes {0}.', '`SWITCH`')],
  [
    'WAIT x',
    () =>
      t(
        'Lets the other tasks run, even if `x` holds already, and goes on at the first later turn in which `x` is not 0.',
      ),
  ],
  ['JUMP label', () => t('Goes on from a label of this unit.')],
  ['CALL name', () => t('Runs a `SUB` of this unit, and then goes on from the next line.')],
  ['SUB name', () => t('A subroutine, up to `ENDSUB`. It may wait, and may call others.')],
  ['ENDSUB', () => t('Closes a `SUB`, and goes back to the line after its `CALL`.')],
  ['RETURN', () => t('Leaves the `SUB` at once.')],
  ['SETOUT output', () => t('Turns an output on.')],
  ['RESOUT output', () => t('Turns an output off.')],
  ['SUSPEND unit', () => t('Parks a task until another resumes it. With no name, it parks this task.')],
  ['RESUME unit', () => t("Lets a parked task go on. With the name of a device, it is that device's command.")],
  ['RESTART unit', () => t('Starts a task again from its first line.')],
  ['NOP', () => t('Does nothing.')],
  ['BEGIN', () => t("Ends the unit's declarations and starts its code.")],
  ['END', () => t('Ends the code. A task that reaches it is finished.')],
);

export const BINARY_WORDS = glossary(
  ['a AND b', () => t('1 if neither side is 0. Both sides are always evaluated.')],
  ['a OR b', () => t('1 if either side is not 0. Both sides are always evaluated.')],
  ['a EQ b', () => t('1 if {0}, and otherwise 0.', 'a = b')],
  ['a NEQ b', () => t('1 if {0}, and otherwise 0.', 'a ≠ b')],
  ['a LT b', () => t('1 if {0}, and otherwise 0.', 'a < b')],
  ['a LE b', () => t('1 if {0}, and otherwise 0.', 'a ≤ b')],
  ['a GT b', () => t('1 if {0}, and otherwise 0.', 'a > b')],
  ['a GE b', () => t('1 if {0}, and otherwise 0.', 'a ≥ b')],
  ['a ANDB b', () => t('The bits that are set in both sides.')],
  ['a ORB b', () => t('The bits that are set in either side.')],
  ['a XORB b', () => t('The bits that are set in one side only.')],
);

export const UNARY_WORDS = glossary(
  ['NOT a', () => t('1 if a is 0, and otherwise 0. `NOT a AND b` means `(NOT a) AND b`.')],
  ['NOTB a', () => t('All 32 bits of a, inverted.')],
  ['NEG a', () => t('The value of a with its sign changed.')],
);

export const PREDEFINED = glossary(
  ['TRUE', () => t('{0}, unless the project declares it.', 1)],
  ['FALSE', () => t('{0}, unless the project declares it.', 0)],
  ['A_LOOP', () => t('1, unless the project declares it. `WAIT A_LOOP` gives the other tasks one turn.')],
  ['QMOVE:name', () => t('A system variable of the controller. Any name is accepted.')],
);

export const TIMER_REMAIN: Entry = ['timer:remain', () => t('The time that is left, in ms. It is read-only.')];
export const PLANT: Entry = [
  'device:plant.name',
  () => t('The settings of the simulated machine that the device drives.'),
];

export const TEST_FRAME = glossary(
  ['TEST name', () => t('Starts a test, on a new machine that has not yet run.')],
  ['TARGET path', () => t('What the tests of this file run on: a project, a unit or a block program.')],
);

export const TEST_STEPS = glossary(
  ['RUN 250ms', () => t('Lets that much time pass, in `ms`, `s` or `min`.')],
  [
    'WAIT x WITHIN 2s',
    () =>
      t(
        'Lets time pass until `x` holds. The test fails past the limit, which is {0} if none is given.',
        showDuration(DEFAULT_WAIT_MS),
      ),
  ],
  ['EXPECT x', () => t('The test fails unless `x` holds now.')],
  ['ALWAYS x', () => t('The test fails if `x` does not hold at any tick from here on.')],
  ['FORCE name = x', () => t('Holds a value against the program, until `RELEASE`.')],
  ['RELEASE name', () => t('Ends a `FORCE`.')],
  ['POWERCYCLE', () => t('Turns the controller off and on. Only what is retentive keeps its value.')],
  ['ENDTEST', () => t('Closes {0}.', '`TEST`')],
);

export const TEST_LIMIT = glossary(['WITHIN 2s', () => t('The longest that this `WAIT` may take.')]);
export const TEST_NAMES = glossary(['TIME', () => t('The simulated time, in ms.')]);

export function describeType(type: ValueType): string {
  switch (type) {
    case 'F':
      return t('flag, 0 or 1');
    case 'B':
      return t('byte, -128 to 127');
    case 'W':
      return t('word, -32768 to 32767');
    case 'L':
      return t('long, -2147483648 to 2147483647');
    case 'S':
      return t('single, a 32-bit float');
    case 'D':
      return t('double, a 64-bit float');
  }
}
