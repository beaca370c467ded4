      * Constants, further usages, and what holds without a VALUE.
      * cobtree: --dialect gnucobol --format fixed
       IDENTIFICATION DIVISION.
       PROGRAM-ID. GNUCOBOL-CONSTANTS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       78  WIDTH      VALUE 1 + 2 * 2.
       78  GREETING   VALUE "Hi".
       01  HEIGHT     CONSTANT AS 1 + 2 * 2.
       01  BOX.
           05  ROW-TEXT PIC X(WIDTH) OCCURS HEIGHT VALUE GREETING & "!".
       01  BOX-SIZE   PIC 99 VALUE LENGTH OF BOX.
       01  AS-NUMBER  BINARY-SHORT UNSIGNED VALUE H"1F".
       01  TWIN       SAME AS AS-NUMBER.
       01  AS-BITS    PIC 9 COMP-X VALUE B"101".
       01  NO-SIGN    PIC 999 COMP-6 VALUE 123.
       01  OWED       PIC S99 VALUE -12.
       01  DECIMAL-FLOAT FLOAT-DECIMAL-16 VALUE 1.
       01  SHOWN      PIC ZZ9.99 VALUE 1.5.
       01  UNSET.
           05  PIC XX.
           05  PIC S9 COMP-3.
           05  PIC Z9.
       LINKAGE SECTION.
       01  PASSED.
           05  HEAD   PIC XX.
           78  AFTER-HEAD VALUE NEXT.
           05  BODY   PIC X.
           78  BODY-AT VALUE START OF BODY.
           05  TAIL   PIC 9.
               88  NAMES-BODY VALUE BODY-AT AFTER-HEAD.
