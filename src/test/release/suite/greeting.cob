* Terminal format: the indicator stands in the first column.
* cobtree: --dialect ibm --format terminal
IDENTIFICATION DIVISION.
PROGRAM-ID. GREETING.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  CARD.
    05  WORDING   PIC X(8) VALUE "Hi, 
-       "all".
    05  LINE-END  PIC XX VALUE X"0D25".
    05  CITY      PIC N(3) VALUE N"Rom".
    05  BALANCE   PIC S9(3)V9 COMP-3 VALUE -12.5.
        88  SETTLED VALUE ZERO.
    05  SPARE     PIC XX.
PROCEDURE DIVISION.
MAIN.
    DISPLAY WORDING
    STOP RUN.
