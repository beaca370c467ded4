/*
 * The outline of an SQL statement of Db2, SQL/400 or Oracle: enough to tell which names are tables.
 * An expression is only a row of terms, in which any parenthesis may hold a query.
 *
 * SQL reserves few words, so SqlTokens makes a word one of these keywords only where it is one.
 */
parser grammar SqlOutline;

tokens {
    SELECT, FROM, JOIN, INSERT, UPDATE, DELETE, MERGE, INTO, USING, SET, VALUES, WITH, AS,
    SET_OPERATOR, CLAUSE, NAME, COMMA, OPEN, CLOSE, OTHER
}

statement : body EOF ;

/** The phrase is what leads to a query, such as DECLARE C CURSOR FOR, or else all there is. */
body : phrase operation? (SET_OPERATOR phrase operation?)* ;

operation : commonTables? (select | values | insert | update | delete | merge) ;

commonTables : WITH commonTable (COMMA commonTable)* ;

commonTable : NAME group? AS NAME* group ;

select : SELECT phrase FROM sources clause* ;

values : VALUES phrase ;

insert : INSERT INTO target phrase (commonTables? (select | values))? ;

update : UPDATE target term* SET phrase (FROM sources)? clause* ;

delete : DELETE FROM? target term* (USING sources)? clause* ;

merge : MERGE INTO target term* USING source (COMMA phrase)? ;

target : NAME ;

sources : source ((COMMA | JOIN) source)* ;

/** The terms are a function's arguments, a correlation name, a join's condition and the next's kind. */
source : (NAME | OPEN (operation | sources clause*) (SET_OPERATOR body)? CLOSE) term* ;

/** WHERE, ORDER BY and the others that end a list of tables. */
clause : CLAUSE phrase ;

phrase : (term | COMMA)* ;

term : NAME | AS | OTHER | group ;

group : OPEN body CLOSE ;
