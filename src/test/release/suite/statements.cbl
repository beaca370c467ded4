      * cobtree: --dialect ibm --format fixed
      * One mistake in each paragraph, and one message for each.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SLIPS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  A PIC 9.
       01  B PIC 9.
       PROCEDURE DIVISION.
       NO-TO.
           MOVE A B
           ADD 1 TO A.
       MISSPELT.
           MOVE A TO B
           PERFROM NO-TO.
       OPEN-PARENTHESIS.
           COMPUTE A = (B + 1 * 2
           DISPLAY A.
       EARLY-PERIOD.
           IF A = 1 DISPLAY A.
           END-IF.
       NO-END-PERFORM.
           PERFORM UNTIL A > 5 ADD 1 TO A.
       NO-OPERATOR.
           IF A 5 DISPLAY A ELSE DISPLAY B END-IF.
       DOUBLE-EQUALS.
           IF A == B GOBACK.
