* Toy 4 of Derval, Ernst, Louveaux and Miftari, "Sensitivity analysis for linear changes of
* the constraint matrix of a (mixed-integer) linear program". Range: -2 to 2.
NAME toy4
ROWS
 N cost
 L fixed1
 L fixed2
 L moving1
 L moving2
COLUMNS
 x cost -2
 x fixed1 3
 x moving1 -5
 x moving2 1
 y cost -2
 y fixed1 1
 y fixed2 -1
 y moving1 -2
 y moving2 4
RHS
 rhs fixed1 3
 rhs fixed2 3
 rhs moving2 -3
BOUNDS
 FR bound x
 FR bound y
ENDATA
