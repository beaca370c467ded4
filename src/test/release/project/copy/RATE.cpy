       01  RATE.
           05  SIGNS PIC X(2) VALUE "[@".
               88  PLAIN VALUE "A" THRU "Z".
           05  STEP PIC S9V99 COMP-3 OCCURS 2 VALUE -1.25.
