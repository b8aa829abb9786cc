// The mission language. It is LL(1), so an error is found at the first token that cannot fit.
// Tokens.java sits between lexer and parser, and decides what depends on a token's neighbours:
// a word after a number is a UNIT, the `k` of `k in group` is an INDEX, and a `for` before an
// index is a LOOP. It also drops the line ends that end nothing.
grammar Uav;

tokens { UNIT, INDEX, LOOP }

file : statement? (end statement?)* EOF ;

loneValue : value EOF ;

statement
  : MISSION name                                                      # title
  | IMPORT STRING                                                     # inclusion
  | kind=(PARAM | ZONE) name '=' value                                # definition
  | LET name ('(' names ')')? '=' value                               # let
  | ORIGIN value                                                      # origin
  | WIND value                                                        # wind
  | HORIZON block                                                     # horizon
  | CHANNEL name block                                                # channel
  | ACCESS block                                                      # access
  | AIRFRAME name ':' name block                                      # airframe
  | UAV member (',' member)* (':' name)? block?                       # uavs
  | (STATION | SITE) name AT value block?                             # node
  | (STATIONS | SITES) (FROM STRING | scatter) block?                 # nodes
  | BUILDING name '=' value block?                                    # building
  | BUILDINGS (FROM STRING | RANDOM IN value) block?                  # buildings
  | GROUP name '=' names                                              # group
  | INDEX_GROUP name '=' range                                        # indexGroup
  | VARIABLE name layout IN domain block?                             # variable
  | STATE name ('(' index (',' index)* ')')? block                    # state
  | GIVEN name layout (FROM STRING)? block?                           # given
  | TABLE name ('(' range (',' range)* ')')? FROM STRING block?       # table
  | RANDOM name layout DRAWN_FROM name block?                         # drawn
  | CONSTRAINTS name '{' constraint? (end constraint?)* '}'           # constraints
  | sense=(MAXIMIZE | MINIMIZE) value sets?                           # objective
  | SHOW value (',' value)*                                           # show
  | SCHEME name (block sets? | sets block?)                           # scheme
  | SOLVE block                                                       # solve
  ;

end : ';' | NEWLINE ;

names : name (',' name)* ;

sets : SUBJECT TO names ;

scatter : (RANDOM | UNIFORM) value IN value ;

layout : ('(' groups=names ')')? ('[' axes=names ']')? (PER SLOT)? ;

domain : value (RANGE value)? | '{' value (',' value)* '}' ;

member : name ('[' value ']')? ;

block : '{' field? (end field?)* '}' ;

field : name '=' value (RANGE value)? ;

range : value RANGE value ;

// Which operand is the quantity is left to the checker, which knows what the names mean.
constraint : (LOOP indices)* value (relation value)* when? ;

indices : index (',' index)* ':' ;

index : INDEX IN name (EXCEPT value | WHERE condition)* ;

condition : value relation value ;

// '=' is the common slip for '==', parsed so that it gets a message of its own.
relation : AT_MOST | AT_LEAST | EQUALS | INSIDE | OUTSIDE | '=' ;

when : (AT | EVERY) value | DURING range ;

// Loops in place of recursion: only brackets make the tree deeper.
value : product (operators+=(PLUS | MINUS) product)* ;

product : signed (operators+=(TIMES | OVER | MATRIX_TIMES) signed)* ;

signed : sign=(PLUS | MINUS)? atom exponent* ;

exponent : CARET sign=(PLUS | MINUS)? atom | SUPERSCRIPT ;

atom
  : NUMBER UNIT?
  | (name arguments? | '(' (value (',' value)*)? ')' | array) subscript*
  ;

array : '[' (indices value | value (',' value)*) ']' ;

subscript : '[' value (',' value)* ']' ;

arguments : '(' (indices value | value (relation value | (',' value)*))? ')' ;

// No word is reserved.
name
  : WORD | STRING | MISSION | IMPORT | PARAM | LET | ZONE | ORIGIN | WIND | HORIZON | CHANNEL
  | ACCESS | AIRFRAME | UAV | STATION | STATIONS | SITE | SITES | GROUP | VARIABLE | CONSTRAINTS
  | MAXIMIZE | MINIMIZE | SHOW | SCHEME | SOLVE | SUBJECT | TO | FROM | RANDOM | IN | AT | DURING
  | EVERY | FOR | EXCEPT | PER | SLOT | INSIDE | OUTSIDE | INDEX_GROUP | GIVEN | UNIFORM | WHERE
  | STATE | BUILDING | BUILDINGS | TABLE
  ;

MISSION : 'mission' ;
IMPORT : 'import' ;
PARAM : 'param' ;
LET : 'let' ;
ZONE : 'zone' ;
ORIGIN : 'origin' ;
WIND : 'wind' ;
HORIZON : 'horizon' ;
CHANNEL : 'channel' ;
ACCESS : 'access' ;
AIRFRAME : 'airframe' ;
UAV : 'uav' ;
STATION : 'station' ;
STATIONS : 'stations' ;
SITE : 'site' ;
SITES : 'sites' ;
BUILDING : 'building' ;
BUILDINGS : 'buildings' ;
GROUP : 'group' ;
INDEX_GROUP : 'index' ;
VARIABLE : 'variable' ;
STATE : 'state' ;
GIVEN : 'given' ;
TABLE : 'table' ;
RANDOM : 'random' ;
CONSTRAINTS : 'constraints' ;
MAXIMIZE : 'maximize' ;
MINIMIZE : 'minimize' ;
SHOW : 'show' ;
SCHEME : 'scheme' ;
SOLVE : 'solve' ;
SUBJECT : 'subject' ;
TO : 'to' ;
FROM : 'from' ;
UNIFORM : 'uniform' ;
WHERE : 'where' ;
IN : 'in' ;
AT : 'at' ;
DURING : 'during' ;
EVERY : 'every' ;
FOR : 'for' ;
EXCEPT : 'except' ;
PER : 'per' ;
SLOT : 'slot' ;
INSIDE : 'inside' ;
OUTSIDE : 'outside' ;

OPEN : '(' ;
CLOSE : ')' ;
OPEN_BLOCK : '{' ;
CLOSE_BLOCK : '}' ;
OPEN_SIZE : '[' ;
CLOSE_SIZE : ']' ;
COMMA : ',' ;
COLON : ':' ;
SEMICOLON : ';' ;
ASSIGN : '=' ;
EQUALS : '==' ;
AT_MOST : '<' '='? | [\u2264\u2266\u2A7D] ;
AT_LEAST : '>' '='? | [\u2265\u2267\u2A7E] ;
RANGE : '..' | '\u2026' ;
PLUS : '+' ;
MINUS : DASH ;
TIMES : [*\u00B7\u00D7\u2217\u22C5] ;
OVER : [/\u2044\u2215] ;
MATRIX_TIMES : '@' ;
DRAWN_FROM : [~\u223C] ;
CARET : '^' ;
SUPERSCRIPT : '\u207B'? [\u00B9\u00B2\u00B3\u2070\u2074-\u2079]+ ;

// A point needs a digit after it, so that 1..5 is a range.
NUMBER : (DIGITS ('.' DIGITS)? | '.' DIGITS) ([eE] ('+' | DASH)? DIGITS)? ;
WORD : [\p{L}_] [\p{L}\p{M}\p{Nd}_]* ;
STRING
  : '"' ('\\' ~'\n' | ~["\\\n])* '"'
  | [\u201C-\u201E] ~["\u201C\u201D\n]* ["\u201C\u201D]
  | ['\u2018] ~['\u2019\n]* ['\u2019]
  ;
NEWLINE : '\n' ;

COMMENT : (('//' | '#') ~'\n'* | '/*' .*? '*/') -> skip ;
SPACE : [\t\f\p{Zs}\p{Cf}]+ -> skip ;

// Slips that fit nowhere in the grammar: LexicalErrors.java explains them.
OPEN_COMMENT : '/*' ;
OPEN_QUOTE : ["'\u2018\u201C-\u201E] ;
WRONG_RELATION : '=<' | '=>' | '!=' | '\u2260' ;
STRAY : . ;

fragment DIGITS : [0-9]+ ;
fragment DASH : [\-\u2010-\u2013\u2212] ;
