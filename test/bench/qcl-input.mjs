// Generated QCL projects, as maps from a file's name to its text.
export const range = (count) => Array.from({ length: count }, (_, index) => index + 1);
const UNIT_LINES = 500;

const twoDigits = (number) => String(number).padStart(2, '0');

function configuration(axes, declarations) {
  const device = (n) => `  Axis${n} EANPOS 2 2.CNT${twoDigits(n)} X X.X 2.AN${twoDigits(n)}`;
  return `${declarations}
BUS
  1 1CPUD 01
  2 1MIXA 00
INTDEVICE
${range(axes).map(device).join('\n')}
END
`;
}

const setUp = (axis) => `${axis}:measure = 1000
${axis}:pulse = 4000
${axis}:unitvel = 1
${axis}:maxvel = 1000
${axis}:minpos = -10000
${axis}:maxpos = 10000
${axis}:taccdec = 100
${axis}:setvel = 500
${axis}:toll = 2
${axis}:maxfollerr = 400
${axis}:feedfw = 1000
${axis}:pgain = 40
INIT ${axis}
WAIT ${axis}:st_init
LOOPON ${axis}
WAIT ${axis}:st_loopon`;

/** Every task runs its loop on every tick. One for each axis keeps it going to and fro, and counts `moves`. */
export function machineProject(axes, tasks) {
  const mover = (n) => `${setUp(`Axis${n}`)}
Axis${n}:setpos = ${2000 + 10 * n}
LOOP:
IF Axis${n}:st_still
  Axis${n}:setpos = -Axis${n}:setpos
  START Axis${n}
  moves = moves + 1
ENDIF
seen[${n}] = Axis${n}:posit
WAIT 1
JUMP LOOP
END
`;
  const watcher = (n) => `LOOP:
IF Axis${(n % axes) + 1}:posit GT 0 AND NOT Axis${(n % axes) + 1}:st_foller
  seen[${n}] = (seen[${n}] + ${n}) % 1000
ENDIF
WAIT 1
JUMP LOOP
END
`;
  return {
    'MACHINE.CNF': configuration(axes, `GLOBAL\n  moves L\nARRGBL\n  seen L ${tasks}`),
    ...Object.fromEntries(range(tasks).map((n) => [`TASK_${n}.MOD`, n <= axes ? mover(n) : watcher(n)])),
  };
}

/** Units of UNIT_LINES lines for 16 axes, with no line wasted on comments or left blank. */
export function editingProject(units) {
  const unit = (n) => {
    const axis = `Axis${((n - 1) % 16) + 1}`;
    const sub = (step) => `SUB STEP_${step}
  total${n} = 0
  FOR (index${n} = 1, index${n} LE SLOTS, 1)
    total${n} = total${n} + lengths[index${n}] * ${step}
  NEXT
  IF total${n} GT ${1000 + step} AND NOT ${axis}:st_emrg
    ${axis}:setpos = total${n} % 5000
    ${axis}:setvel = ${100 + step}
  ELSE
    ${axis}:setpos = ${10 * step}
  ENDIF
  IF ${axis}:st_still AND ${axis}:st_init AND NOT ${axis}:st_emrg
    START ${axis}
    WAIT ${axis}:st_still
  ENDIF
  WHILE count${n} LT ${step}
    count${n} = count${n} + 1
    WAIT 1
  ENDWHILE
ENDSUB`;
    const steps = range(22);
    const body = [setUp(axis), 'LOOP:', ...steps.map((step) => `CALL STEP_${step}`)];
    const end = ['WAIT 1', 'JUMP LOOP', ...steps.map(sub), 'END'];
    return padded(body, end, (line) => `count${n} = count${n} + ${line}`);
  };
  const variables = range(units).flatMap((n) => [`  total${n} L`, `  index${n} W`, `  count${n} L`]);
  return {
    'MACHINE.CNF': configuration(16, `CONST\n  SLOTS 20\nGLOBAL\n${variables.join('\n')}\nARRSYS\n  lengths L SLOTS`),
    ...Object.fromEntries(range(units).map((n) => [`TASK_${n}.MOD`, unit(n)])),
  };
}

/** Fills up between the two parts to UNIT_LINES lines. */
export function padded(before, after, filler) {
  const used = [...before, ...after].join('\n').split('\n').length;
  if (used > UNIT_LINES) throw new Error(`A unit has ${used} lines.`);
  return `${[...before, ...range(UNIT_LINES - used).map(filler), ...after].join('\n')}\n`;
}
