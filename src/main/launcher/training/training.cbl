      * The launcher reads this program once, to learn which classes
      * a run loads. It has a missing copybook and a mistake on purpose.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TRAINING.
       AUTHOR. NOBODY.
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       SPECIAL-NAMES. SYMBOLIC CHARACTERS TAB-CHAR IS 10.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY TRAINREC REPLACING ==:TAG:== BY ==WS==.
       01  TOTALS.
           05  AMOUNT   PIC S9(7)V99 COMP-3 VALUE -12.5.
           05  COUNTER  PIC S9(4) COMP VALUE 7.
           05  RATE     COMP-2 VALUE 1.5E+2.
           05  EDITED   PIC ZZ,ZZ9.99 VALUE ZERO.
           05  MARK     PIC XX VALUE X"0D0A".
           05  GREETING PIC N(2) VALUE N"Hi".
           05  TITLE-1  PIC X(70) VALUE "A LITERAL THAT IS CONTINUED ON
      -    "THE NEXT LINE".
           05  FLAG     PIC X VALUE SPACE OCCURS 3.
               88  IS-SET VALUE "A" THRU "Z".
           05  SHORT-1  PIC X VALUE "TOO LONG".
       COPY NOT-THERE.
       PROCEDURE DIVISION.
       MAIN.
           PERFORM VARYING COUNTER FROM 1 BY 1 UNTIL COUNTER > 3
               IF IS-SET (COUNTER) AND AMOUNT NOT = 0
                   COMPUTE AMOUNT = AMOUNT * (RATE + 1)
               END-IF
           END-PERFORM
           EXEC SQL COMMIT END-EXEC
           MOVE AMOUNT EDITED
           STOP RUN.
