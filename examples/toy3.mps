* Toy 3 of Derval, Ernst, Louveaux and Miftari, "Sensitivity analysis for linear changes of
* the constraint matrix of a (mixed-integer) linear program". Range: -10 to 9.
NAME toy3
ROWS
 N cost
 L fixed1
 L fixed2
 L moving1
 L moving2
 L moving3
 L moving4
COLUMNS
 x cost 2
 x fixed1 -2
 x fixed2 -1
 x moving1 2
 x moving2 -2
 x moving3 2
 x moving4 -1
 y cost -2
 y fixed1 2
 y moving1 1
 y moving2 -3
 y moving3 2
 y moving4 -4
RHS
 rhs fixed1 4
 rhs fixed2 1
 rhs moving1 4
 rhs moving2 2
 rhs moving4 2
BOUNDS
 FR bound x
 FR bound y
ENDATA
