      * Under a guessed dialect, what another one allows is a warning.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. GUESSED.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  ONE-BYTE PIC X COMP-5.
       01  CARD.
           05  FIRST-PART PIC X VALUE "A".
           05  SECOND-PART PIC X VALUE "B".
           05  DISTANT REDEFINES FIRST-PART PIC 9.
