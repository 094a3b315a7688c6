// The machines that the debugger's tests run. A comment such as `;@start` or `#@start` marks a line.

const CONFIG = `CONST
  LIMIT 3
SYSTEM
  kept L
GLOBAL
  turns L ; passes through the main loop
  total L
  mode B
  ratio S
ARRGBL
  samples W 2500
TIMER
  delay
DATAGROUP
  Recipes
  DATAPROGRAM
    3
    speed L
  STEP
    4
    length W
BUS
  1 1CPUD 01
  2 1MIXA 00
INPUT
  ifStart F 2.INP03
OUTPUT
  ofDone F 2.OUT01
INTDEVICE
  Axis EANPOS 2 2.CNT01 1 2.INP01 2.AN01
END
`;

/** Counts the ticks. After tick n, turns = n and total = n (n + 1) / 2. */
const COUNT = `GLOBAL
  own L
BEGIN
  own = 7 ;@first
  WHILE TRUE
    ;@comment

    turns = turns + 1 ;@count
    CALL ADD ;@call
    WAIT 1 ;@yield
  ENDWHILE
END

SUB ADD
  total = total + turns ;@add
  CALL NOTE ;@nested
ENDSUB ;@return

SUB NOTE
  samples[1] = turns ;@note
ENDSUB
`;

/** Each start moves the axis 1000 Um on, at 1000 Um/s with ramps of 0.1 s: 1.1 s. */
const MOVE = `Axis:measure = 1000 ;@setup
Axis:pulse = 1000
Axis:unitvel = 1
Axis:maxvel = 2000
Axis:maxpos = 999999
Axis:minpos = -999999
Axis:maxfollerr = 100
Axis:taccdec = 20
Axis:toll = 5
Axis:toldly = 10
Axis:pgain = 10
Axis:feedfw = 1000
INIT Axis
WAIT Axis:st_init
LOOPON Axis
WAIT Axis:st_loopon
Axis:setvel = 1000
MAIN:
  WAIT ifStart ;@idle
  ofDone = 0 ;@begin
  Axis:setpos = Axis:setpos + 1000
  START Axis ;@start
  WAIT Axis:st_still AND Axis:st_toll ;@moving
  ofDone = 1 ;@done
  WAIT NOT ifStart
  JUMP MAIN
END
`;

/** Makes the mistake that `mode` chooses. */
const SLIP = `MAIN:
  WAIT mode
  IF mode EQ 1
    total = 1 / kept ;@divide
  ELSEIF mode EQ 2
    Axis:taccdec = 1500 ;@range
  ELSEIF mode EQ 3
    Axis:setvel = 1000
    START Axis ;@refused
  ELSEIF mode EQ 4
    WHILE mode EQ 4 ;@spin
    ENDWHILE
  ENDIF
  mode = 0
  JUMP MAIN
END
`;

export const LINE = { 'LINE.CNF': CONFIG, 'COUNT.MOD': COUNT, 'MOVE.MOD': MOVE, 'SLIP.MOD': SLIP };

export const THREADS = { COUNT: 1, MOVE: 2, SLIP: 3, TEST: 4 };

/** V100 counts passes of 10 ms and a little. IO50 starts a stroke to 600. */
export const PRESS = {
  'press.blk': `V100=0 # passes
V318=2000
V1=250
.001 UV100=V100+1 #@count
#@comment
.002 J1.20 #@call
.003 D10 #@dwell
.004 J0.1_I0.50 #@again
.005 VA1V1AC0P600_B1.18 #@stroke
.006 UV102=V100/V103 #@divide
.007 END
.020 UV101=V101+V100 #@add
.021 J2 #@return
`,
};
