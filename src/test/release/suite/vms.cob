IDENTIFICATION DIVISION.
PROGRAM-ID. guessed.
* No option names the format or the dialect.
PROCEDURE DIVISION.
main.
	CALL "LIB$PUT_OUTPUT" USING BY DESCRIPTOR "Hello".
